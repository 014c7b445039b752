package org.vsrlkh.harness.catalog;

import java.io.InputStream;

/** Files that the build packs into the program. */
final class Resources {
  private Resources() {}

  static InputStream open(String name) {
    InputStream in = Resources.class.getResourceAsStream(name);
    if (in == null) {
      throw new IllegalStateException(name + " is missing from the program; build it again");
    }
    return in;
  }
}
