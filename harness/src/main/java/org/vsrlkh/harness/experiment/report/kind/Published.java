package org.vsrlkh.harness.experiment.report.kind;

import java.util.List;
import java.util.Optional;
import org.vsrlkh.harness.experiment.analysis.Cell;
import org.vsrlkh.harness.experiment.analysis.Figures;
import org.vsrlkh.options.Protocol;

/**
 * The cells of an earlier experiment, to show beside fresh ones.
 *
 * @param folder the name of its folder
 * @param searchVersion the version of the search that made its runs
 * @param commit the commit that repeats them
 * @param cpu the processors that timed them
 * @param cells its cells that have a finished run
 */
public record Published(
    String folder, int searchVersion, String commit, String cpu, List<Entry> cells) {
  /**
   * One cell.
   *
   * @param instance the instance's name
   * @param variant the variant's label
   * @param protocol the protocol of its runs
   * @param limits the limits of its runs in words, or empty
   * @param lacking its runs that are missing or failed
   * @param reported its runs that were not checked
   * @param figures the arithmetic over its finished runs
   */
  public record Entry(
      String instance,
      String variant,
      Protocol protocol,
      String limits,
      int lacking,
      int reported,
      Figures figures) {}

  Optional<Entry> beside(Cell cell) {
    return cells.stream()
        .filter(
            entry ->
                entry.instance.equals(cell.instance().name())
                    && entry.variant.equals(cell.variant().label()))
        .findFirst();
  }
}
