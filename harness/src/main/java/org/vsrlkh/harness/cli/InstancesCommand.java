package org.vsrlkh.harness.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.vsrlkh.harness.catalog.Tsplib;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vsrlkh instances}. */
@Command(
    name = "instances",
    description = "List TSPLIB's instances with size, type, optimum and split.",
    footer = {"", "Examples:", "  vsrlkh instances", "  vsrlkh instances ten berlin52"})
final class InstancesCommand implements Runnable {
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
        .stream()
            .flatMap(name -> find(name).stream())
            .distinct()
            .forEach(
                e -> table.append(row(e.name(), e.cities(), e.metric(), e.optimum(), e.split())));
    spec.commandLine().getOut().print(table);
  }

  private static List<Tsplib.Entry> find(String name) {
    List<String> valid = new ArrayList<>(Tsplib.SETS);
    valid.addAll(Tsplib.names());
    return Tsplib.set(name)
        .or(() -> Tsplib.named(name).map(List::of))
        .orElseThrow(
            () -> new InputException(name, "no such set or instance" + Spelling.hint(name, valid)));
  }

  private static String row(String name, Object cities, Object type, Object optimum, String split) {
    return String.format(
        Locale.ROOT, "%-10s %6s  %-8s %10s  %s%n", name, cities, type, optimum, split);
  }

  /** The sets, for the help and for completion. */
  static final class SetNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Tsplib.SETS.iterator();
    }
  }
}
