package org.vsrlkh.harness.experiment.steps;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.vsrlkh.harness.experiment.results.ResultsFolder;
import org.vsrlkh.harness.experiment.store.Store;
import org.vsrlkh.harness.experiment.store.StoreException;
import org.vsrlkh.io.InputException;

/**
 * Keeps an older search's results when new ones take their name. Their runs would stay in the store
 * in any case, but nothing would lead to them.
 */
final class OlderResults {
  private OlderResults() {}

  /** Returns the name under which results are kept once a later search has taken theirs. */
  static String name(String experiment, int searchVersion) {
    return experiment + "-search" + searchVersion;
  }

  /** Renames an experiment's folder and plan if they are of a search before the given one. */
  static void setAside(Store store, String name, int searchVersion, Console console) {
    store
        .locks()
        .holding("report " + name, () -> {}, () -> move(store, name, searchVersion, console));
  }

  private static boolean move(Store store, String name, int searchVersion, Console console) {
    List<Path> older =
        places(store, name).stream()
            .filter(folder -> version(folder) > 0 && version(folder) < searchVersion)
            .toList();
    if (older.isEmpty()) {
      return false;
    }
    int version = version(older.get(0));
    String kept = name(name, version);
    for (int copy = 2; places(store, kept).stream().anyMatch(Files::exists); copy++) {
      kept = name(name, version) + "-" + copy;
    }
    for (Path folder : older) {
      try {
        ResultsFolder.rename(Files.move(folder, folder.resolveSibling(kept)), kept);
      } catch (IOException e) {
        throw new StoreException(folder.resolveSibling(kept), e);
      }
    }
    console
        .err()
        .println(
            "The results of search version "
                + version
                + " are now in "
                + store.out().resolve(kept));
    return true;
  }

  private static List<Path> places(Store store, String name) {
    return List.of(store.out().resolve(name), Collector.planFolder(store, name));
  }

  /** Returns 0 for a folder that is absent or damaged, which new results simply replace. */
  private static int version(Path folder) {
    try {
      return ResultsFolder.readManifest(folder).searchVersion();
    } catch (InputException unreadable) {
      return 0;
    }
  }
}
