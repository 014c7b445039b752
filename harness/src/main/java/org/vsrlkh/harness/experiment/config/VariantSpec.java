package org.vsrlkh.harness.experiment.config;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vsrlkh.options.Options;
import org.vsrlkh.options.Parameter;
import org.vsrlkh.options.Protocol;

/**
 * A variant of an experiment.
 *
 * @param label its name in the results; unique
 * @param options the solver's options, without seed, limits and optimum
 * @param protocol how its runs relate
 * @param parameters the parameters and limits that the experiment sets for it
 * @param limits its own limits, which beat all others
 * @param swept the parameters that a sweep set
 * @param external the program that runs in place of our solver, if any
 */
public record VariantSpec(
    String label,
    Options options,
    Protocol protocol,
    Map<String, String> parameters,
    Limits limits,
    List<String> swept,
    @Nullable ExternalProgram external) {

  /** What {@link #base} returns for another program. */
  public static final String EXTERNAL = "external";

  /** Returns the solver's variant, such as {@code vsr}, or {@link #EXTERNAL}. */
  public String base() {
    return external == null ? options.get(Parameter.VARIANT).toString() : EXTERNAL;
  }
}
