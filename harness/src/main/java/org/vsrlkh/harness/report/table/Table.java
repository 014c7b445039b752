package org.vsrlkh.harness.report.table;

import java.util.ArrayList;
import java.util.List;

/**
 * A table for people to read, apart from any format. All its text is plain.
 *
 * @param title its caption
 * @param alignment a letter for each column: l for left, r for right
 * @param headers the columns' headers
 * @param rows the rows
 * @param notes what a reader must know of it
 */
public record Table(
    String title, String alignment, List<String> headers, List<Row> rows, List<String> notes) {

  /** What a cell shows where there is no figure. */
  public static final String NONE = "-";

  /**
   * The content of one cell.
   *
   * @param text its text
   * @param mark the footnote signs that follow it, or empty
   */
  public record Entry(String text, String mark) {}

  /**
   * A row, filled from left to right.
   *
   * @param entries its cells
   * @param opensGroup whether a rule sets it apart from the row above
   * @param quoted whether its figures come from elsewhere, such as the paper
   */
  public record Row(List<Entry> entries, boolean opensGroup, boolean quoted) {
    /** Adds cells. */
    public Row add(String... texts) {
      return marked("", texts);
    }

    /** Adds cells that carry footnote signs. */
    public Row marked(String mark, String... texts) {
      for (String text : texts) {
        entries.add(new Entry(Text.oneLine(text), mark));
      }
      return this;
    }
  }

  /** Starts an empty table. */
  public static Table of(String title, String alignment, List<String> headers) {
    return new Table(title, alignment, headers, new ArrayList<>(), new ArrayList<>());
  }

  /** Adds a row of our own figures. */
  public Row row(boolean opensGroup) {
    return append(new Row(new ArrayList<>(), opensGroup && !rows.isEmpty(), false));
  }

  /** Adds a row of figures from elsewhere. */
  public Row quotedRow() {
    return append(new Row(new ArrayList<>(), false, true));
  }

  /** Adds a note, once. */
  public void note(String note) {
    if (!notes.contains(note)) {
      notes.add(note);
    }
  }

  /** Tells whether a column holds numbers. */
  public boolean alignsRight(int column) {
    return alignment.charAt(column) == 'r';
  }

  private Row append(Row row) {
    rows.add(row);
    return row;
  }
}
