package org.sinrlab.engine.plugin;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.InputException;

/**
 * A typed setting that a plugin declares. Keep it in a constant, and read it from {@link
 * Arguments}.
 *
 * @param <T> the type of its values
 */
public final class Parameter<T> {
  private final String name;
  private final String description;
  private final String allowed;
  private final Function<String, Optional<T>> parser;
  private final @Nullable T defaultValue;
  private final boolean yields;

  private Parameter(
      String name,
      String description,
      String allowed,
      Function<String, Optional<T>> parser,
      @Nullable T defaultValue) {
    this(name, description, allowed, parser, defaultValue, false);
  }

  private Parameter(
      String name,
      String description,
      String allowed,
      Function<String, Optional<T>> parser,
      @Nullable T defaultValue,
      boolean yields) {
    this.yields = yields;
    this.name = name;
    this.description = description;
    this.allowed = allowed;
    this.parser = parser;
    this.defaultValue = defaultValue;
  }

  /**
   * Declares a whole number from {@code min} to {@code max}. Users may write 1e6, 2^20 or 2**20.
   */
  public static Parameter<Integer> integer(String name, String description, int min, int max) {
    return new Parameter<>(
        name,
        description,
        "a whole number from " + min + " to " + max,
        text ->
            number(text, min, max)
                .filter(value -> value.stripTrailingZeros().scale() <= 0)
                .map(BigDecimal::intValue),
        null);
  }

  /** Declares a whole number that may be too large for an {@code int}, such as an ID or a round. */
  public static Parameter<Long> whole(String name, String description, long min, long max) {
    return new Parameter<>(
        name,
        description,
        "a whole number"
            + (min == Long.MIN_VALUE
                ? ""
                : " from " + min + (max == Long.MAX_VALUE ? " up" : " to " + max)),
        text ->
            number(text, (double) min, (double) max)
                .filter(value -> value.stripTrailingZeros().scale() <= 0)
                .filter(
                    value ->
                        value.compareTo(BigDecimal.valueOf(min)) >= 0
                            && value.compareTo(BigDecimal.valueOf(max)) <= 0)
                .map(BigDecimal::longValue),
        null);
  }

  /** Declares a real number from {@code min} to {@code max}, both finite. */
  public static Parameter<Double> real(String name, String description, double min, double max) {
    return new Parameter<>(
        name,
        description,
        "a number from " + brief(min) + " to " + brief(max),
        text -> number(text, min, max).map(value -> Double.valueOf(value.toString())),
        null);
  }

  /** Declares one of a few words. */
  public static Parameter<String> choice(String name, String description, String... words) {
    List<String> choices = List.of(words);
    return new Parameter<>(
        name,
        description,
        "one of " + String.join(", ", choices),
        text -> Optional.of(text).filter(choices::contains),
        null);
  }

  /** Declares a {@link Formula}. */
  public static Parameter<Formula> formula(String name, String description) {
    return new Parameter<>(name, description, Formula.SYNTAX, Parameter::formula, null);
  }

  /**
   * Returns the same parameter, which counts as not set in a run where another plugin declares its
   * own of this name. A plugin can so gain a parameter without changing the runs of others.
   */
  public Parameter<T> yielding() {
    return new Parameter<>(name, description, allowed, parser, defaultValue, true);
  }

  /** Returns the same parameter with a value for when the user gives none. */
  public Parameter<T> withDefault(T value) {
    return new Parameter<>(name, description, allowed, parser, parse(value.toString()), yields);
  }

  /** Returns the key by which users set it. */
  public String name() {
    return name;
  }

  /** Returns what it means. */
  public String description() {
    return description;
  }

  /** Returns the allowed values, in words. */
  public String allowed() {
    return allowed;
  }

  /** Returns the default, if it has one. */
  public Optional<T> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  boolean yieldsTo(Parameter<?> other) {
    return yields && !other.yields && name.equals(other.name);
  }

  T parse(String text) {
    return parser
        .apply(text.strip())
        .orElseThrow(
            () -> new InputException(name + " must be " + allowed + ", not '" + text + "'"));
  }

  private static Optional<Formula> formula(String text) {
    try {
      return Optional.of(Formula.parse(text));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static Optional<BigDecimal> number(String text, double min, double max) {
    try {
      BigDecimal value =
          text.matches("2(?:\\^|\\*\\*)-?\\d{1,4}")
              ? new BigDecimal(Math.scalb(1.0, Integer.parseInt(text.replaceFirst("2[*^]+", ""))))
              : new BigDecimal(text);
      double rounded = Double.parseDouble(value.toString());
      return rounded >= min && rounded <= max ? Optional.of(value) : Optional.empty();
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static String brief(double value) {
    return Double.toString(value).replaceFirst("\\.0(?=$|E)", "").replace('E', 'e');
  }
}
