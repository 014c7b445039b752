package org.vsrlkh.harness.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.vsrlkh.harness.catalog.Dimacs;
import org.vsrlkh.harness.catalog.Tsplib;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.Spelling;
import org.vsrlkh.problem.Metric;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vsrlkh instances}. */
@Command(
    name = "instances",
    description = "List the named instances with size, type, optimum and split.",
    footer = {
      "",
      "Examples:",
      "  vsrlkh instances",
      "  vsrlkh instances ten berlin52",
      "  vsrlkh instances atsp dimacs"
    })
final class InstancesCommand implements Runnable {
  private static final String DIMACS = "dimacs";
  private static final List<String> SETS =
      Stream.concat(Tsplib.SETS.stream(), Stream.of(DIMACS)).toList();

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "SET",
      completionCandidates = SetNames.class,
      description = "One of ${COMPLETION-CANDIDATES}, or an instance. Default: all.")
  private List<String> names = new ArrayList<>();

  @Override
  public void run() {
    StringBuilder table = new StringBuilder(row("name", "cities", "type", "optimum", "split"));
    (names.isEmpty() ? List.of("all") : names)
        .stream().flatMap(InstancesCommand::rows).distinct().forEach(table::append);
    spec.commandLine().getOut().print(table);
  }

  private static Stream<String> rows(String name) {
    if (name.equalsIgnoreCase(DIMACS)) {
      return Dimacs.firsts().stream().map(InstancesCommand::row);
    }
    return Tsplib.set(name)
        .or(() -> Tsplib.named(name).map(List::of))
        .map(entries -> entries.stream().map(InstancesCommand::row))
        .or(() -> Dimacs.named(name).map(instance -> Stream.of(row(instance))))
        .orElseThrow(() -> unknown(name));
  }

  private static InputException unknown(String name) {
    List<String> valid = new ArrayList<>(SETS);
    valid.addAll(Tsplib.names());
    String hint = Dimacs.hint(name);
    return new InputException(
        name, "no such set or instance" + (hint.isEmpty() ? Spelling.hint(name, valid) : hint));
  }

  private static String row(Tsplib.Entry entry) {
    return row(entry.name(), entry.cities(), entry.metric(), entry.optimum(), entry.split());
  }

  private static String row(Dimacs instance) {
    OptionalLong best = instance.bestKnown();
    String remark = best.isPresent() ? " (best known " + best.getAsLong() + ")" : "";
    return row(instance.name(), instance.cities(), Metric.EUC_2D, "unknown", DIMACS + remark);
  }

  private static String row(String name, Object cities, Object type, Object optimum, String split) {
    return String.format(
        Locale.ROOT, "%-10s %7s  %-8s %10s  %s%n", name, cities, type, optimum, split);
  }

  /** The sets, for the help and for completion. */
  static final class SetNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return SETS.iterator();
    }
  }
}
