package org.vsrlkh.harness.experiment.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.vsrlkh.Chain;
import org.vsrlkh.Control;
import org.vsrlkh.Preparation;
import org.vsrlkh.Result;
import org.vsrlkh.Solver;
import org.vsrlkh.harness.experiment.plan.Cell;
import org.vsrlkh.harness.experiment.plan.LearningSpec;
import org.vsrlkh.harness.experiment.plan.RunSpec;
import org.vsrlkh.harness.experiment.results.ExperimentResults;
import org.vsrlkh.harness.experiment.results.RunRow;
import org.vsrlkh.harness.experiment.results.RunRow.Outcome;
import org.vsrlkh.harness.experiment.store.PolicyJars;
import org.vsrlkh.io.InputException;
import org.vsrlkh.policy.PolicyException;

/**
 * Solves sampled runs again. It takes nothing from the store, so a chain starts at its first run.
 */
record Rerun(RowSpecs specs, PolicyJars jars, Findings findings) {
  void check(ExperimentResults results, Sample wanted) {
    if (!Provenance.hasThisSearch(results.manifest())) {
      findings.fault(
          "no run can be solved again: these are of search version "
              + Provenance.search(results.manifest())
              + ", and this program has "
              + Solver.SEARCH_VERSION);
      return;
    }
    List<RunRow> finished = results.runs().stream().filter(row -> row.outcome() != null).toList();
    List<RunRow> pool = new ArrayList<>(finished);
    pool.removeIf(row -> row.limits().timeLimit() != null || specs.of(row).isEmpty());
    if (pool.size() < finished.size()) {
      findings.notChecked(
          "by solving again, "
              + (finished.size() - pool.size())
              + " runs with a time limit or of an external program");
    }
    dropThoseWithoutTheirJar(pool);
    if (pool.isEmpty()) {
      findings.fault("no run can be solved again: none is finished and repeats exactly");
      return;
    }
    pool = cheap(pool, wanted.mostWork());
    if (pool.isEmpty()) {
      findings.fault("no run can be solved again within " + wanted.mostWork() + " steps of work");
      return;
    }
    Collections.shuffle(pool, new Random(wanted.seed()));
    List<RunRow> sample = new ArrayList<>(pool.subList(0, Math.min(wanted.count(), pool.size())));
    sample.sort(Comparator.comparingLong(RunRow::seed));
    for (List<RunRow> cell : Cell.group(sample).values()) {
      try {
        solve(cell);
      } catch (InputException | PolicyException e) {
        findings.fault(Cell.title(cell.get(0)) + " cannot be solved again: " + e.getMessage());
      }
    }
    findings.checked(
        "the length, trials and work of "
            + sample.size()
            + " runs, solved again (--sample-seed "
            + wanted.seed()
            + ")");
  }

  private void dropThoseWithoutTheirJar(List<RunRow> pool) {
    Map<String, Boolean> kept = new HashMap<>(Map.of("", true));
    int before = pool.size();
    pool.removeIf(
        row -> !kept.computeIfAbsent(specs.of(row).orElseThrow().learning().jar(), jars::has));
    if (pool.size() < before) {
      findings.notChecked(
          "by solving again, "
              + (before - pool.size())
              + " runs of a policy whose jar is not in the store");
    }
  }

  /** A chained run can be reached only through the earlier runs of its chain, so they count too. */
  private List<RunRow> cheap(List<RunRow> runs, long mostWork) {
    List<RunRow> cheap = new ArrayList<>();
    for (List<RunRow> cell : Cell.group(runs).values()) {
      long work = 0;
      for (RunRow row : cell) {
        Long start = specs.of(row).orElseThrow().chainStart();
        long before = start != null && start != row.seed() ? work : 0;
        work = before + Objects.requireNonNull(row.outcome()).work();
        if (work <= mostWork) {
          cheap.add(row);
        }
      }
    }
    return cheap;
  }

  private void solve(List<RunRow> cell) {
    RunSpec first = specs.of(cell.get(0)).orElseThrow();
    LearningSpec learning = first.learning();
    Control control =
        learning.policy().isEmpty()
            ? Control.defaults()
            : Control.defaults().withPolicy(learning.from(jars.open(learning.jar())));
    Preparation preparation =
        Solver.prepare(first.problem().load().problem(), first.options(), control);
    Chain chain = new Chain(preparation);
    long next = Objects.requireNonNullElse(first.chainStart(), 0L);
    for (RunRow row : cell) {
      RunSpec spec = specs.of(row).orElseThrow();
      if (spec.chainStart() == null) {
        compare(row, Solver.solve(preparation, spec.options(), control));
        continue;
      }
      if (spec.chainStart() >= next) {
        chain = new Chain(preparation);
        next = spec.chainStart();
      }
      for (; next <= row.seed(); next++) {
        Result result = chain.run(spec.withSeed(next).options(), control);
        if (next == row.seed()) {
          compare(row, result);
        }
      }
    }
  }

  private void compare(RunRow row, Result again) {
    Outcome stated = Objects.requireNonNull(row.outcome());
    List<Long> expected = List.of(stated.length(), (long) stated.trials(), stated.work());
    List<Long> found = List.of(again.length(), (long) again.trials(), again.work());
    findings.require(
        found.equals(expected),
        row,
        "solved again, its length, trials and work are " + found + ", not " + expected);
  }
}
