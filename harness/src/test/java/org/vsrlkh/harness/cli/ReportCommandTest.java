package org.vsrlkh.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vsrlkh.harness.experiment.results.ResultsFolder;
import org.vsrlkh.harness.experiment.results.Sample;

class ReportCommandTest {
  private final StringWriter output = new StringWriter();

  @TempDir Path folder;

  @Test
  void needsNothingButTheFolder() {
    ResultsFolder.write(
        folder, new Sample().runs("a", "vsr", 1000, 1003).report("kinds: [table]").results());

    assertThat(report()).isZero();
    assertThat(output.toString()).contains("1001.5", "report.html");
    assertThat(folder.resolve("report.html")).content().contains("1001.5");
  }

  @Test
  void aFolderWithoutResultsIsBadInput() {
    assertThat(report()).isEqualTo(2);
    assertThat(output.toString()).contains("no manifest.yaml").doesNotContain("Exception");
  }

  private int report() {
    PrintWriter writer = new PrintWriter(output, true);
    return Main.run(writer, writer, "report", folder.toString());
  }
}
