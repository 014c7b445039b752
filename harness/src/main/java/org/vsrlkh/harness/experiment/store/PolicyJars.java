package org.vsrlkh.harness.experiment.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.vsrlkh.PolicyJar;
import org.vsrlkh.harness.catalog.Checksums;
import org.vsrlkh.io.InputException;

/**
 * The store's copies of users' policies, by checksum. Workers load these, so that a cluster's nodes
 * see them, and building a jar anew disturbs no run that is queued or under way.
 */
public final class PolicyJars {
  private final Store store;
  private final Map<String, PolicyJar> opened = new HashMap<>();

  /** Uses the copies in a store. */
  public PolicyJars(Store store) {
    this.store = store;
  }

  /** Copies a jar, unless the store has it. */
  public void keep(Path jar, String checksum) {
    if (has(checksum)) {
      return;
    }
    try {
      store.writePlain(copy(checksum), Files.readAllBytes(jar));
    } catch (IOException e) {
      throw new InputException(jar.toString(), "cannot be read: " + e);
    }
    if (!has(checksum)) {
      throw new InputException(
          jar.toString(), "it changed while the experiment was planned; run it again");
    }
  }

  /** Copies the jars of another store. */
  public void addFrom(Store other) {
    String[] names = other.area("policies").toFile().list();
    for (String name : names == null ? new String[0] : names) {
      String checksum = name.replace(".jar", "");
      PolicyJars theirs = new PolicyJars(other);
      if (theirs.has(checksum)) {
        keep(theirs.copy(checksum), checksum);
      }
    }
  }

  /** Tells whether the store has an undamaged copy. */
  public boolean has(String checksum) {
    return checksum.matches("\\p{XDigit}{64}")
        && Files.isRegularFile(copy(checksum))
        && Checksums.of(copy(checksum)).equals(checksum);
  }

  /**
   * Loads a copy, once.
   *
   * @throws InputException if there is none
   */
  public PolicyJar open(String checksum) {
    return opened.computeIfAbsent(
        checksum,
        wanted -> {
          if (!has(wanted)) {
            throw new InputException(
                copy(wanted).toString(), "the policy's jar is absent or damaged");
          }
          return PolicyJar.open(copy(wanted));
        });
  }

  private Path copy(String checksum) {
    return store.area("policies").resolve(checksum + ".jar");
  }
}
