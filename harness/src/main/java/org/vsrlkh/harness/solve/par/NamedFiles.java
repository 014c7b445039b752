package org.vsrlkh.harness.solve.par;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vsrlkh.io.InputException;

/** The files that a parameter file names, by keyword. */
final class NamedFiles {
  private final Path file;
  private final Map<String, List<Setting>> settings = new HashMap<>();

  /** Starts with none, for the parameter file at this path. */
  NamedFiles(Path file) {
    this.file = file;
  }

  /** Adds a line. It replaces an earlier one, unless its keyword may be repeated. */
  void add(Setting setting) {
    String key = setting.key();
    List<Setting> named = new ArrayList<>();
    if (Keywords.REPEATABLE.contains(key)) {
      for (Setting earlier : settings.getOrDefault(key, List.of())) {
        if (!earlier.path().equals(setting.path())) {
          named.add(earlier);
        }
      }
    }
    named.add(setting);
    settings.put(key, named);
  }

  boolean has(String key) {
    return settings.containsKey(key);
  }

  /** Finds the files to read: from the working directory, as LKH does, or else beside this file. */
  List<Path> inputs(String key) {
    List<Path> found = new ArrayList<>();
    for (Setting setting : settings.getOrDefault(key, List.of())) {
      Path path = setting.path();
      boolean isBeside = !Files.exists(path) && Files.exists(file.resolveSibling(path));
      // PI_FILE = 0 names no file.
      boolean isZeros = key.equals("PI_FILE") && path.toString().equals("0");
      found.add(isBeside && !isZeros ? file.resolveSibling(path) : path);
    }
    return found;
  }

  Optional<Path> input(String key) {
    return settings.containsKey(key) ? Optional.of(inputs(key).get(0)) : Optional.empty();
  }

  Optional<Path> path(String key) {
    List<Setting> named = settings.get(key);
    return named == null ? Optional.empty() : Optional.of(named.get(0).path());
  }

  /** Places the fault of a file as a whole, such as its absence, on the line that names it. */
  InputException blame(String key, InputException fault) {
    List<Setting> named = settings.get(key);
    return named == null ? fault : named.get(0).error(key + " " + fault.getMessage());
  }
}
