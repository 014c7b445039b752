package org.vsrlkh.harness.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.vsrlkh.harness.results.AtomicFiles;
import org.vsrlkh.harness.results.CsvText;
import org.vsrlkh.harness.results.ResultsFolder;

/** A report's files on disk. */
final class ReportFiles {
  /** Lists the last report's files, so that a stale one can be told from a user's own. */
  private static final String INDEX = ".report-files";

  private static final Pattern OUR_NAMES = Pattern.compile("[\\w-]+\\.(csv|md|tex|png|svg|pdf)");

  private ReportFiles() {}

  /** Writes the files, and removes those of the last report that this one lacks. */
  static void replace(Path folder, Map<String, byte[]> files) {
    Path index = folder.resolve(INDEX);
    try {
      List<String> before = Files.isRegularFile(index) ? lines(index) : List.of();
      Map<String, byte[]> all = new LinkedHashMap<>(files);
      all.put(INDEX, (String.join("\n", files.keySet()) + "\n").getBytes(UTF_8));
      AtomicFiles.replace(folder, all);
      for (String name : before) {
        boolean isResult = name.equals(ResultsFolder.RUNS) || name.equals(ResultsFolder.TRACES);
        if (!files.containsKey(name) && !isResult && OUR_NAMES.matcher(name).matches()) {
          Files.deleteIfExists(folder.resolve(name));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write to " + folder + ": " + e.getMessage(), e);
    }
  }

  /**
   * Compares line by line, since Git may have changed the line endings. An older release's CSV
   * files may lack the columns that have since been added at the end.
   */
  static List<String> differences(Path folder, Map<String, String> expected, boolean older) {
    List<String> differences = new ArrayList<>();
    expected.forEach(
        (name, text) -> {
          try {
            List<String> found = lines(folder.resolve(name));
            boolean mayBeNarrower = older && name.endsWith(".csv") && !found.isEmpty();
            List<String> wanted =
                (mayBeNarrower ? CsvText.cutTo(found.get(0), text) : text).lines().toList();
            int line = 0;
            while (line < Math.min(found.size(), wanted.size())
                && found.get(line).equals(wanted.get(line))) {
              line++;
            }
            if (!found.equals(wanted)) {
              differences.add(
                  (name + ":" + (line + 1) + ": has " + quote(found, line))
                      + (", but the runs give " + quote(wanted, line)));
            }
          } catch (IOException e) {
            differences.add(name + ": missing or unreadable; `vsrlkh report` makes it again");
          }
        });
    return differences;
  }

  private static List<String> lines(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8).lines().toList();
  }

  private static String quote(List<String> lines, int line) {
    return line < lines.size() ? "'" + lines.get(line) + "'" : "no such line";
  }
}
