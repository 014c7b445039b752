package org.vsrlkh.harness.experiment.results;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the user's directories out of results, which are sent to others. A path inside the base
 * folder becomes relative to it. Any other keeps only its last part, as in {@code .../LKH}: a
 * relative path that climbs out of the base would spell those directories too.
 */
public final class PathMask {
  /** Stands for the directories that were left out. */
  public static final String HIDDEN = ".../";

  /** Hides every directory. */
  public static final PathMask ALL = new PathMask(null);

  private static final Pattern START =
      Pattern.compile("(?:^|(?<=[\\s=,:;'\"(\\[<>@])|(?<=(?:^|\\s)-\\w))(?:\\.\\./|/(?![/\\s]))");
  private static final Pattern FOLDERS = Pattern.compile("(?:[^\\s/,:;'\"]*/)*");
  private static final int LONGEST_PATH = 4096;

  private final @Nullable Path base;

  private PathMask(@Nullable Path base) {
    this.base = base;
  }

  /** Returns a mask that keeps what lies inside a folder, unless that holds the users' homes. */
  public static PathMask inside(Path folder) {
    Path base = folder.toAbsolutePath().normalize();
    Path homes = Path.of(System.getProperty("user.home")).resolveSibling("");
    return base.getParent() == null || homes.startsWith(base) ? ALL : new PathMask(base);
  }

  /** Masks a file's path. */
  public String path(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    return prefix(whole.resolveSibling("")) + whole.getFileName();
  }

  /** Masks each path in a message or an argument. */
  public String text(String text) {
    if (text.indexOf('/') < 0) {
      return text;
    }
    StringBuilder masked = new StringBuilder();
    Matcher start = START.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
    int done = 0;
    while (start.region(done, text.length()).find()) {
      int end = endOfFolders(text, start.start());
      String folder = text.substring(start.start(), end);
      masked.append(text, done, start.start());
      masked.append(folder.equals("/") ? folder : prefix(folder));
      done = end;
    }
    return masked.append(text, done, text.length()).toString();
  }

  /** Masks a map's values. */
  Map<String, String> texts(Map<String, String> map) {
    Map<String, String> masked = new LinkedHashMap<>(map);
    masked.replaceAll((key, value) -> text(value));
    return masked;
  }

  /** Masks each text in maps and lists. */
  public Object values(Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> masked = new LinkedHashMap<>();
      map.forEach((key, item) -> masked.put(key, values(item)));
      return masked;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(this::values).toList();
    }
    return value instanceof String words ? text(words) : value;
  }

  /** A folder's name may hold spaces and commas, so only the disk can tell where a path ends. */
  private static int endOfFolders(String text, int start) {
    int end = start;
    int limit = Math.min(text.length(), start + LONGEST_PATH);
    for (int index = start; index < limit; index++) {
      if (text.charAt(index) == '/' && new File(text.substring(start, index + 1)).isDirectory()) {
        end = index + 1;
      }
    }
    Matcher absent = FOLDERS.matcher(text).region(end, limit);
    return absent.lookingAt() ? absent.end() : end;
  }

  private String prefix(String folder) {
    try {
      return base == null ? HIDDEN : prefix(Path.of(folder).toAbsolutePath().normalize());
    } catch (InvalidPathException e) {
      return HIDDEN;
    }
  }

  private String prefix(Path folder) {
    if (base == null || !folder.startsWith(base)) {
      return HIDDEN;
    }
    return folder.equals(base) ? "" : base.relativize(folder) + "/";
  }
}
