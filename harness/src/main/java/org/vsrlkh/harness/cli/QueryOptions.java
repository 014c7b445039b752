package org.vsrlkh.harness.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.harness.experiment.report.Query;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options of the commands that analyse folders of results. */
final class QueryOptions {
  static final String FOLDER = "a folder that holds runs.csv, or a published one's name, as table2";

  @Option(
      names = "--instances",
      split = ",",
      paramLabel = "NAME",
      description = "only these instances; also easy or hard")
  List<String> instances = new ArrayList<>();

  @Option(names = "--csv", description = "print CSV")
  boolean csv;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "also write the tables as CSV, Markdown and LaTeX, and charts as PNG, SVG and PDF")
  @Nullable Path out;

  void deliver(Query query, CommandSpec spec) {
    query.print(spec.commandLine().getOut(), spec.commandLine().getErr(), csv);
    if (out != null) {
      query.write(out, spec.commandLine().getErr());
    }
  }
}
