package org.vsrlkh.harness.report.table;

import static org.vsrlkh.harness.report.table.LatexText.escape;

import java.util.stream.Collectors;
import org.vsrlkh.harness.report.table.Table.Entry;
import org.vsrlkh.harness.report.table.Table.Row;

/** A booktabs table in a file that compiles alone and can also be input into a paper. */
public final class LatexTable {
  /** More rows than these do not fit a page, so they need a table that can break. */
  private static final int MOST_ROWS_IN_A_FLOAT = 44;

  private static final int MOST_ROWS_KEPT_TOGETHER = 10;
  private static final int MOST_CHARACTERS_UPRIGHT = 108;

  private static final String PREAMBLE =
      """
      % Compile this file with pdflatex, or \\input it in a document that loads booktabs and longtable.
      % A table of several pages needs a second pass to align its columns.
      \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
        \\def\\vsrlkhend{}
      \\else
        \\documentclass{article}
        \\usepackage[a4paper,ORIENTATION,margin=15mm]{geometry}
        \\usepackage{booktabs,longtable}
        \\pagestyle{empty}
        \\def\\vsrlkhend{\\end{document}}
        \\begin{document}
      \\fi
      """;

  private LatexTable() {}

  /** Returns the file's text. The paper's figures are in italics. */
  public static String format(Table table) {
    // The third line of the plain table is a rule as wide as the table.
    boolean wide = ConsoleTable.lines(table).get(2).length() > MOST_CHARACTERS_UPRIGHT;
    boolean breaks = table.rows().size() > MOST_ROWS_IN_A_FLOAT / (wide ? 2 : 1);
    String caption = "\\caption{" + escape(table.title()) + "}";
    String head =
        table.headers().stream()
            .map(LatexText::escape)
            .collect(Collectors.joining(" & ", "\\toprule\n", " \\\\\n\\midrule\n"));
    StringBuilder text =
        new StringBuilder(PREAMBLE.replace("ORIENTATION", wide ? "landscape" : "portrait"));
    if (breaks) {
      text.append("\\begingroup\\small\n\\begin{longtable}{" + table.alignment() + "}\n");
      text.append(caption + " \\\\\n" + head + "\\endfirsthead\n" + head + "\\endhead\n");
      text.append("\\bottomrule\n\\endfoot\n");
    } else {
      text.append("\\begin{table}[htbp]\n\\centering\\small\n" + caption + "\n\\smallskip\n");
      text.append("\\begin{tabular}{" + table.alignment() + "}\n" + head);
    }
    int groupStart = 0;
    for (int i = 0; i < table.rows().size(); i++) {
      Row row = table.rows().get(i);
      groupStart = row.entries().get(0).text().isEmpty() ? groupStart : i;
      // A row that leaves its first cell blank should stay on the page that names it.
      boolean staysWithNext =
          i + 1 < table.rows().size()
              && table.rows().get(i + 1).entries().get(0).text().isEmpty()
              && i - groupStart < MOST_ROWS_KEPT_TOGETHER;
      text.append(row.opensGroup() ? "\\addlinespace\n" : "");
      text.append(row.entries().stream().map(e -> cell(e, row)).collect(Collectors.joining(" & ")));
      text.append(breaks && staysWithNext ? " \\\\*\n" : " \\\\\n");
    }
    text.append(breaks ? "\\end{longtable}\n" : "\\bottomrule\n\\end{tabular}\n\\par\\smallskip\n");
    text.append("\\footnotesize\\raggedright\n");
    table.notes().forEach(note -> text.append(escape(note)).append("\\par\n"));
    return text.append(breaks ? "\\endgroup\n" : "\\end{table}\n")
        .append("\\vsrlkhend\n")
        .toString();
  }

  private static String cell(Entry entry, Row row) {
    String text = entry.text().equals(Table.NONE) ? "--" : escape(entry.text());
    text = text.startsWith("-") && text.matches("-[0-9.]+") ? "$" + text + "$" : text;
    text = row.quoted() && !text.isEmpty() ? "\\textit{" + text + "}" : text;
    return entry.mark().isEmpty() ? text : text + "\\rlap{$^{" + entry.mark() + "}$}";
  }
}
