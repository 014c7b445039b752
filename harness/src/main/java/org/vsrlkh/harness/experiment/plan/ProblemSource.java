package org.vsrlkh.harness.experiment.plan;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.harness.catalog.Instance;
import org.vsrlkh.harness.experiment.results.Manifest.InstanceEntry;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.ProblemFile;

/**
 * All that another process needs to read an instance.
 *
 * @param name its name
 * @param path its file, or empty for a TSPLIB or generated instance
 * @param checksum the SHA-256 that its content must have
 * @param scale the scale that the experiment asked for, if any
 * @param cities its size
 */
public record ProblemSource(
    String name, String path, String checksum, @Nullable Double scale, int cities) {
  /** Returns the source of a manifest's instance. */
  public static ProblemSource of(InstanceEntry entry, @Nullable Double scale) {
    return new ProblemSource(entry.name(), entry.path(), entry.checksum(), scale, entry.cities());
  }

  /**
   * Reads the problem.
   *
   * @throws InputException if its file is gone or has changed
   */
  public ProblemFile load() {
    Instance instance =
        path.isEmpty()
            ? Instance.named(name)
                .orElseThrow(() -> new InputException(name, "not in TSPLIB, and of no family"))
            : Instance.ofFile(Path.of(path));
    if (!instance.checksum().equals(checksum)) {
      throw new InputException(
          path.isEmpty() ? name : path, "the content is not what the experiment was planned with");
    }
    return (scale == null ? instance : instance.withScale(scale)).load();
  }

  /** Its name and place decide nothing. */
  String identity() {
    return "instance=" + checksum + (scale == null ? "" : " scale=" + Double.toHexString(scale));
  }
}
