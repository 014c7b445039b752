package org.vsrlkh.harness.solve.session;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.vsrlkh.Control;
import org.vsrlkh.harness.catalog.Instance;
import org.vsrlkh.io.ProblemFile;
import org.vsrlkh.io.ReadAs;
import org.vsrlkh.io.TourFile;

/** Reads problems for a user who is watching. */
public final class Problems {
  private Problems() {}

  /** Reads one problem, and {@linkplain #announce announces} it. */
  public static ProblemFile load(Instance instance, ReadAs as, PrintWriter err) {
    return announce(
        instance.path().isEmpty()
            ? instance.load()
            : ProblemFile.read(instance.path().get(), instance.scale(), as),
        err);
  }

  /** Tells the user whatever was assumed or passed over in reading a problem, and returns it. */
  public static ProblemFile announce(ProblemFile file, PrintWriter err) {
    for (String warning : file.warnings()) {
      err.println("warning: " + warning);
    }
    if (!file.interpretation().isEmpty()) {
      err.println("Read " + file.problem().size() + " cities: " + file.interpretation() + ".");
    }
    return file;
  }

  /** Reads the tour in a file, if one is given. */
  public static Optional<int[]> tourIn(Optional<Path> tour, ProblemFile file) {
    return tour.isEmpty() ? Optional.empty() : Optional.of(TourFile.read(tour.get(), file));
  }

  /** Returns a control that starts from a tour, if there is one. */
  public static Control startingFrom(Optional<int[]> tour) {
    return tour.isEmpty() ? Control.defaults() : Control.defaults().withInitialTour(tour.get());
  }
}
