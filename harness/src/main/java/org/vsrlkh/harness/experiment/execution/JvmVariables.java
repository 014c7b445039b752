package org.vsrlkh.harness.experiment.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The variables from which every JVM takes options. Sites set a collector, a heap or an agent
 * there. Beside a worker's own options these stop it from starting, or undo its share of the
 * memory, so only options that cannot clash are passed on.
 */
public final class JvmVariables {
  private static final List<String> NAMES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  /** Holds their values while a JVM that must not see them starts a worker. */
  private static final String SET_ASIDE = "VSRLKH_SITE_JAVA_OPTIONS";

  private static final Pattern OPTION = Pattern.compile("(?:[^\\s\"']++|\"[^\"]*+\"|'[^']*+')++");

  /** Properties, but for those that open a port; and sizes that a limit on address space needs. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "[\"']?(?:-D(?!com\\.sun\\.management)|-Xss"
              + "|-XX:(?:CompressedClassSpaceSize|MaxMetaspaceSize|ReservedCodeCacheSize)=)");

  private JvmVariables() {}

  /** Returns shell lines that hide the variables from the next JVM, but not from its workers. */
  public static String shellLinesToSetAside() {
    List<String> values = NAMES.stream().map(name -> "${" + name + ":-}").toList();
    return ("export " + SET_ASIDE + "=\"" + String.join(" ", values) + "\"\n")
        + ("unset " + String.join(" ", NAMES) + "\n");
  }

  /** Leaves only the harmless options in a worker's environment. */
  static void keepHarmless(Map<String, String> environment) {
    List<String> kept = new ArrayList<>(takeHarmless(environment, SET_ASIDE));
    NAMES.forEach(name -> kept.addAll(takeHarmless(environment, name)));
    if (!kept.isEmpty()) {
      environment.put(NAMES.get(0), String.join(" ", kept));
    }
  }

  private static List<String> takeHarmless(Map<String, String> environment, String name) {
    String options = environment.remove(name);
    return OPTION
        .matcher(options == null ? "" : options)
        .results()
        .map(MatchResult::group)
        .filter(option -> HARMLESS.matcher(option).lookingAt())
        .toList();
  }
}
