package org.vsrlkh;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import org.vsrlkh.io.InputException;
import org.vsrlkh.io.Spelling;
import org.vsrlkh.policy.OwnPolicy;
import org.vsrlkh.policy.PolicyException;
import org.vsrlkh.policy.PolicyFactory;

/** The policies that a jar offers to {@link ServiceLoader}. Opening one runs its code. */
public final class PolicyJar {
  private final Path file;
  private final List<OwnPolicy> policies;

  private PolicyJar(Path file, List<OwnPolicy> policies) {
    this.file = file;
    this.policies = policies;
  }

  /**
   * Loads a jar's factories. It stays open for as long as one of its policies is in use.
   *
   * @throws InputException if it is no jar, offers none, or one of them cannot be loaded
   */
  public static PolicyJar open(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file.toString(), "no such file");
    }
    List<OwnPolicy> policies;
    try {
      // A class loader takes a damaged jar for an empty one.
      new JarFile(file.toFile()).close();
      ClassLoader loader =
          new URLClassLoader(new URL[] {file.toUri().toURL()}, Solver.class.getClassLoader());
      policies =
          ServiceLoader.load(PolicyFactory.class, loader).stream()
              .filter(provider -> loader.equals(provider.type().getClassLoader()))
              .map(provider -> OwnPolicy.of(provider.get()))
              .toList();
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot be read as a jar: " + e.getMessage());
    } catch (UnsupportedClassVersionError e) {
      throw new InputException(
          file.toString(), "it was compiled for a later Java; compile it with --release 17");
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException(
          file.toString(),
          "cannot load a policy: "
              + e.getMessage()
              + (e.getCause() == null ? "" : ": " + e.getCause()));
    } catch (PolicyException e) {
      throw new InputException(file.toString(), String.valueOf(e.getMessage()));
    }
    if (policies.isEmpty()) {
      throw new InputException(
          file.toString(),
          "it offers no policy: it needs the file META-INF/services/"
              + PolicyFactory.class.getName()
              + ", with the name of your factory's class");
    }
    return new PolicyJar(file, policies);
  }

  /**
   * Returns the policy of a name, with its defaults.
   *
   * @throws InputException unless the jar has exactly one
   */
  public OwnPolicy policy(String name) {
    List<OwnPolicy> found = policies.stream().filter(policy -> policy.name().equals(name)).toList();
    if (found.size() > 1) {
      throw new InputException(file.toString(), "several policies are called '" + name + "'");
    }
    if (found.isEmpty()) {
      List<String> names = policies.stream().map(OwnPolicy::name).toList();
      throw new InputException(
          file.toString(),
          "it has no policy '"
              + name
              + "', only "
              + String.join(", ", names)
              + Spelling.hint(name, names));
    }
    return found.get(0);
  }
}
