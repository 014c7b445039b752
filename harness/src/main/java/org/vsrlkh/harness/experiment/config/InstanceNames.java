package org.vsrlkh.harness.experiment.config;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.vsrlkh.harness.catalog.Instance;
import org.vsrlkh.harness.catalog.Tsplib;
import org.vsrlkh.harness.experiment.yaml.YamlNode;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.ProblemFile;
import org.vsrlkh.io.Spelling;

/** Finds the instances that a name, a set, a path or a glob stands for. */
final class InstanceNames {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  private InstanceNames() {}

  static List<Instance> expand(YamlNode node, Path folder) {
    String text = node.word();
    // Names come first, so that a stray file cannot stand in for a TSPLIB instance.
    Optional<List<Tsplib.Entry>> entries =
        Tsplib.set(text).or(() -> Tsplib.named(text).map(List::of));
    if (entries.isPresent()) {
      return entries.get().stream().map(Instance::of).toList();
    }
    return generated(node, folder).map(List::of).orElseGet(() -> files(node, folder));
  }

  /** Any word and two numbers could be a user's file, so a file of that name comes first. */
  private static Optional<Instance> generated(YamlNode node, Path folder) {
    if (Files.isRegularFile(folder.resolve(node.word()))) {
      return Optional.empty();
    }
    try {
      return Instance.named(node.word());
    } catch (InputException e) {
      throw node.error(e.reason());
    }
  }

  static List<Instance> files(YamlNode node, Path folder) {
    String text = node.word();
    Path file = folder.resolve(text);
    if (Files.isRegularFile(file)) {
      return List.of(instance(file));
    }
    if (Files.isDirectory(file)) {
      throw node.error(
          "'" + text + "' is a folder; name its files, as in " + Path.of(text, "*.tsp"));
    }
    Matcher wildcard = WILDCARD.matcher(text);
    if (!wildcard.find()) {
      throw node.error("no instance, set or file is called '" + text + "'" + hint(text, file));
    }
    int split = text.lastIndexOf('/', wildcard.start()) + 1;
    try {
      List<Instance> found = glob(folder.resolve(text.substring(0, split)), text.substring(split));
      if (found.isEmpty()) {
        throw node.error("no file matches '" + text + "'");
      }
      return found;
    } catch (PatternSyntaxException e) {
      throw node.error("'" + text + "' is not a valid glob: " + e.getDescription());
    } catch (IOException | UncheckedIOException e) {
      throw node.error("cannot list the files for '" + text + "': " + e.getMessage());
    }
  }

  private static List<Instance> glob(Path base, String pattern) throws IOException {
    PathMatcher matcher = base.getFileSystem().getPathMatcher("glob:" + pattern);
    int depth = pattern.contains("**") ? Integer.MAX_VALUE : pattern.split("/", -1).length;
    try (Stream<Path> files = Files.walk(base, depth, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> matcher.matches(base.relativize(file)) && Files.isRegularFile(file))
          .filter(file -> !file.getFileName().toString().startsWith("."))
          .sorted()
          .map(InstanceNames::instance)
          .toList();
    }
  }

  private static Instance instance(Path file) {
    return Instance.ofFile(file.toAbsolutePath().normalize());
  }

  private static String hint(String text, Path file) {
    String[] neighbours = file.toAbsolutePath().resolveSibling("").toFile().list();
    if (text.contains(".") && neighbours != null) {
      String hint = Spelling.hint(file.getFileName().toString(), List.of(neighbours));
      if (!hint.isEmpty()) {
        return hint;
      }
    }
    if (!Instance.hintOnName(text).isEmpty()) {
      return Instance.hintOnName(text);
    }
    List<String> names = new ArrayList<>(Tsplib.names());
    names.addAll(Tsplib.SETS);
    return Spelling.hint(ProblemFile.baseName(text), names);
  }
}
