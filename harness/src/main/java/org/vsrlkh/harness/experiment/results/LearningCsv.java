package org.vsrlkh.harness.experiment.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vsrlkh.progress.LearningState;

/** The format of learning.csv: a row for each trial of each traced run. */
final class LearningCsv {
  private static final List<String> COLUMNS =
      List.of("instance", "variant", "seed", "trial", "rule", "epsilon", "reversed");

  private LearningCsv() {}

  static String format(ExperimentResults results) {
    CsvText csv = new CsvText(COLUMNS);
    for (RunRow run : results.runs()) {
      for (LearningState state : results.learningOf(run)) {
        csv.row(
            run.instance(),
            run.variant(),
            run.seed(),
            state.trial(),
            state.rule(),
            state.epsilon(),
            state.reversed());
      }
    }
    return csv.toString();
  }

  /** Returns the states by their runs' keys. */
  static Map<String, List<LearningState>> read(Path file, List<RunRow> runs) {
    Map<List<Object>, List<LearningState>> byRun = new HashMap<>();
    runs.forEach(
        run -> byRun.put(List.of(run.instance(), run.variant(), run.seed()), new ArrayList<>()));
    CsvRow.readAll(
        file,
        COLUMNS,
        row -> {
          List<LearningState> states =
              byRun.get(
                  List.of(
                      row.text("instance"), row.text("variant"), row.value("seed", Long::valueOf)));
          if (states == null) {
            throw new IllegalArgumentException(ResultsFolder.RUNS + " has no such run");
          }
          return states.add(
              new LearningState(
                  row.value("trial", Integer::valueOf),
                  row.text("rule"),
                  row.value("epsilon", CsvRow::finite),
                  row.value("reversed", CsvRow::finite)));
        });
    Map<String, List<LearningState>> byKey = new HashMap<>();
    runs.forEach(
        run -> byKey.put(run.key(), byRun.get(List.of(run.instance(), run.variant(), run.seed()))));
    byKey.values().removeIf(List::isEmpty);
    return byKey;
  }
}
