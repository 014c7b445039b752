package org.vsrlkh.harness.experiment.execution.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Processors of unlike speed have unlike names, so that a report can warn of mixed times. */
class HostTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          AMD EPYC                        | AMD EPYC (family 23, model 1)
          Intel(R) Xeon(R) CPU @ 2.20GHz  | Intel(R) Xeon(R) CPU @ 2.20GHz (family 23, model 1)
          AMD EPYC 7763 64-Core Processor | AMD EPYC 7763 64-Core Processor
          """)
  void aNameWithoutAModelNumberGetsTheFamilyAndModel(String name, String expected)
      throws IOException {
    String cpuinfo = "model name\t: " + name + "\ncpu family\t: 23\nmodel\t\t: 1\n\n";

    assertThat(cpu(cpuinfo)).isEqualTo(expected);
  }

  @Test
  void whatTheSystemDoesNotTellIsLeftOut() throws IOException {
    assertThat(cpu("model name\t: AMD EPYC\n")).isEqualTo("AMD EPYC");
    assertThat(Host.cpu(folder.resolve("missing"))).isEqualTo(System.getProperty("os.arch"));
  }

  private String cpu(String cpuinfo) throws IOException {
    return Host.cpu(Files.writeString(folder.resolve("cpuinfo"), cpuinfo));
  }
}
