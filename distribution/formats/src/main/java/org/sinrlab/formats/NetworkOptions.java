package org.sinrlab.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.sinrlab.formats.internal.ColumnChoice;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Physics;

/**
 * Choices that override what a file or a family says. Immutable, and checked as they are given.
 *
 * <p>The keys are the command line's option names: {@link #KEYS}.
 */
public final class NetworkOptions {
  /** The keys that {@link #with} accepts. */
  public static final List<String> KEYS =
      List.of(
          "range",
          "alpha",
          "beta",
          "epsilon",
          "strong-links",
          "source",
          "id-space",
          "columns",
          "coincident",
          "keep");

  /** No choices. */
  public static final NetworkOptions NONE = new NetworkOptions(Map.of());

  private final Map<String, String> values;

  private NetworkOptions(Map<String, String> values) {
    this.values = values;
  }

  /**
   * Returns these options with one more.
   *
   * @throws InputException if the key is unknown or the value is not allowed
   */
  public NetworkOptions with(String key, Object value) {
    if (!KEYS.contains(key)) {
      throw new InputException(
          "'" + key + "' is not a network option; known: " + String.join(", ", KEYS));
    }
    NetworkOptions options = new NetworkOptions(Map.of(key, value.toString().strip())).orElse(this);
    options.physics();
    options.idSpace();
    options.rejectsCoincident();
    options.keepsLargest();
    options.get("columns").ifPresent(ColumnChoice::parse);
    return options;
  }

  Optional<String> get(String key) {
    return Optional.ofNullable(values.get(key));
  }

  /** Returns these options, completed by the others. */
  NetworkOptions orElse(NetworkOptions others) {
    Map<String, String> merged = new HashMap<>(others.values);
    merged.putAll(values);
    return new NetworkOptions(Map.copyOf(merged));
  }

  /** Returns the physics that these options give a generated network. */
  public Physics physics() {
    return physics(() -> 1.0);
  }

  Physics physics(Supplier<Double> defaultRange) {
    double alpha = number("alpha").orElse(Physics.DEFAULT.alpha());
    return new Physics(alpha, beta(), epsilon(alpha), number("range").orElseGet(defaultRange));
  }

  /** Strong links replace a file's own ε by that with which a lone sender reaches R / (1 − δ). */
  private double epsilon(double alpha) {
    Optional<Double> delta = number("strong-links");
    if (delta.isPresent() && !(delta.get() >= 1e-12 && delta.get() < 1)) {
      throw new InputException("strong-links must be from 1e-12 to below 1, not " + delta.get());
    }
    return delta
        .map(share -> StrictMath.pow(1 - share, -alpha) - 1)
        .orElseGet(() -> number("epsilon").orElse(Physics.DEFAULT.epsilon()));
  }

  /** Returns the ID space, if one was chosen. */
  public Optional<Long> idSpace() {
    return get("id-space").map(text -> Numbers.positive("id-space", text));
  }

  boolean rejectsCoincident() {
    return chooses("coincident", "first", "reject");
  }

  boolean keepsLargest() {
    return chooses("keep", "all", "largest");
  }

  private boolean chooses(String key, String usual, String other) {
    String choice = get(key).orElse(usual);
    if (!choice.equals(usual) && !choice.equals(other)) {
      throw new InputException(
          key + " must be " + usual + " or " + other + ", not " + Numbers.quote(choice));
    }
    return choice.equals(other);
  }

  private double beta() {
    String text = get("beta").orElse("");
    if (text.toLowerCase(Locale.ROOT).endsWith("db")) {
      return StrictMath.pow(10, parse("beta", text.substring(0, text.length() - 2).strip()) / 10);
    }
    return number("beta").orElse(Physics.DEFAULT.beta());
  }

  private Optional<Double> number(String key) {
    return get(key).map(text -> parse(key, text));
  }

  /** A comma is refused here, because 1,000 could be one or a thousand. */
  private static double parse(String key, String text) {
    if (!Numbers.isNumber(text) || text.contains(",")) {
      throw new InputException(key + " must be a number such as 2.5, not " + Numbers.quote(text));
    }
    return Numbers.parse(text);
  }
}
