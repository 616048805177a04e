package org.sinrlab.experiments.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.formats.support.Numbers;

/**
 * The settings of one run, as text by key. The keys are option names, and {@code generate.n},
 * {@code adversary.gadgets} or {@code set.dilution} for what is nested in a plan.
 */
public record Job(Map<String, String> settings) {
  /** The prefix of a family's name and parameters. */
  public static final String GENERATE = "generate.";

  /** The prefix of an adversary's options. */
  public static final String ADVERSARY = "adversary.";

  /** The prefix of plugins' parameters. */
  public static final String SET = "set.";

  /** The value of each option that has a default whatever the network. */
  public static final Map<String, String> DEFAULTS =
      Map.of(
          "channel",
          "sinr",
          "selector",
          "shortest",
          "constants",
          "tight",
          "seed",
          "1",
          "until",
          "informed",
          "check",
          "false");

  /** Returns a setting or its default, or nothing. */
  public String get(String key) {
    return settings.getOrDefault(key, DEFAULTS.getOrDefault(key, ""));
  }

  /** Tells whether the plan gave a setting. */
  public boolean has(String key) {
    return settings.containsKey(key);
  }

  /** Returns the settings under a prefix, without it and without the family's name. */
  public Map<String, String> under(String prefix) {
    Map<String, String> nested = new TreeMap<>();
    settings.forEach(
        (key, value) -> {
          if (key.startsWith(prefix) && !key.equals(prefix + "family")) {
            nested.put(key.substring(prefix.length()), value);
          }
        });
    return nested;
  }

  /** Returns the same job without the settings whose keys pass a test. */
  public Job without(Predicate<String> dropped) {
    Map<String, String> rest = new LinkedHashMap<>(settings);
    rest.keySet().removeIf(dropped);
    return new Job(rest);
  }

  /** Returns the options for its network. */
  public NetworkOptions options() {
    NetworkOptions options = NetworkOptions.NONE;
    for (String key : NetworkOptions.KEYS) {
      options = has(key) ? options.with(key, get(key)) : options;
    }
    return options;
  }

  /** Returns the value of a number as plans may write it, 1e3 or 2^10, or else NaN. */
  public static double number(String text) {
    return text.matches("2\\^-?\\d{1,4}")
        ? Math.scalb(1.0, Integer.parseInt(text.substring(2)))
        : text.contains(",") ? Double.NaN : Numbers.parse(text);
  }
}
