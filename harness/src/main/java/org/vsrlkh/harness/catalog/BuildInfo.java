package org.vsrlkh.harness.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Which build of the program this is. */
public final class BuildInfo {
  private static final Properties VALUES = load();

  private BuildInfo() {}

  /** Returns the version, such as {@code 0.1.0}. */
  public static String version() {
    return VALUES.getProperty("version", "unknown");
  }

  /** Returns the commit, with {@code -dirty} if the sources differed from it, or "unknown". */
  public static String commit() {
    return VALUES.getProperty("commit", "unknown");
  }

  private static Properties load() {
    try (InputStream in = Resources.open("build.properties")) {
      Properties values = new Properties();
      values.load(in);
      return values;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
