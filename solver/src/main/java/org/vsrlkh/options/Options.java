package org.vsrlkh.options;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value for each {@link Parameter}. Immutable, and valid by construction. */
public final class Options {
  private static final Options DEFAULTS = new Options(Map.of());

  private final Map<Parameter<?>, Object> values;

  private Options(Map<Parameter<?>, Object> values) {
    this.values = values;
  }

  /** Returns the paper's settings: {@code vsr}, seed 1, as many trials as cities. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /**
   * Returns these options with one value changed.
   *
   * @throws IllegalArgumentException if the value is out of range
   */
  public <T> Options with(Parameter<T> parameter, T value) {
    return withValue(parameter, Values.plain(value));
  }

  /**
   * Returns these options with one value changed, from text such as a user writes.
   *
   * @throws IllegalArgumentException if the key is unknown or the value does not fit it
   */
  public Options withText(String key, String text) {
    return withValue(
        Parameter.named(key)
            .orElseThrow(() -> new IllegalArgumentException("no parameter is called " + key)),
        text);
  }

  /** Returns these options with one parameter back at its default. */
  public Options without(Parameter<?> parameter) {
    Map<Parameter<?>, Object> changed = new HashMap<>(values);
    changed.remove(parameter);
    return new Options(changed);
  }

  /** Returns the parameter's value or default; empty if it has neither. */
  public <T> Optional<T> find(Parameter<T> parameter) {
    Object value = values.get(parameter);
    return value == null ? parameter.defaultValue() : Optional.of(parameter.cast(value));
  }

  /**
   * Returns the parameter's value or default.
   *
   * @throws java.util.NoSuchElementException if it has neither
   */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter).orElseThrow();
  }

  /** Returns all values, defaults included, as text that {@link #withText} reads back. */
  public Map<String, String> asText() {
    Map<String, String> text = new LinkedHashMap<>();
    for (Parameter<?> parameter : Parameter.all()) {
      find(parameter).ifPresent(value -> text.put(parameter.key(), Values.plain(value)));
    }
    return Collections.unmodifiableMap(text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options options && asText().equals(options.asText());
  }

  @Override
  public int hashCode() {
    return asText().hashCode();
  }

  @Override
  public String toString() {
    return asText().toString();
  }

  private Options withValue(Parameter<?> parameter, String text) {
    Map<Parameter<?>, Object> changed = new HashMap<>(values);
    changed.put(parameter, parameter.parse(text));
    return new Options(changed);
  }
}
