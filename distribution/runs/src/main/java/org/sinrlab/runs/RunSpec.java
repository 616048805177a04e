package org.sinrlab.runs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinrlab.engine.support.Specs;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.model.InputException;
import org.sinrlab.runs.RunOption.Group;
import org.sinrlab.runs.RunOption.Shape;

/**
 * The description of one run: a value for some of the {@link RunOptions}. It keeps each as the user
 * spelt it, and gives it out typed.
 *
 * @param settings by key, in the order given. What is nested has keys such as {@code generate.n},
 *     {@code adversary.gadgets} and {@code set.dilution}.
 */
public record RunSpec(Map<String, String> settings) {
  /** The prefix of a family's name and parameters. */
  public static final String GENERATE = "generate.";

  /** The prefix of an adversary's options. */
  public static final String ADVERSARY = "adversary.";

  /** The prefix of plugins' parameters. */
  public static final String SET = "set.";

  /** The description with nothing in it. */
  public static final RunSpec EMPTY = new RunSpec(Map.of());

  /** Makes the settings read-only. The caller must not change them afterwards. */
  public RunSpec {
    settings = Collections.unmodifiableMap(settings);
  }

  /**
   * Returns the settings that a text such as {@code uniform:n=100,degree=15} stands for.
   *
   * @throws InputException if it is malformed
   */
  public static Map<String, String> family(String text) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put(GENERATE + "family", Specs.name(text));
    Specs.settings(text, "uniform:n=1000,degree=20", "family")
        .forEach((key, value) -> settings.put(GENERATE + key, value));
    return settings;
  }

  /** Returns the same description with a setting added or replaced. */
  public RunSpec with(String key, Object value) {
    Map<String, String> extended = new LinkedHashMap<>(settings);
    extended.put(key, value.toString());
    return new RunSpec(extended);
  }

  /** Returns the same description without the settings whose keys pass a test. */
  public RunSpec without(Predicate<String> dropped) {
    Map<String, String> rest = new LinkedHashMap<>(settings);
    rest.keySet().removeIf(dropped);
    return new RunSpec(rest);
  }

  /** Returns an option's value, or else its default, if there is either. */
  public <T> Optional<T> find(RunOption<T> option) {
    return Optional.ofNullable(settings.get(option.key())).or(option::fallback).map(option::read);
  }

  /**
   * Returns the value of an option that must have one.
   *
   * @throws InputException if it has none
   */
  public <T> T get(RunOption<T> option) {
    return find(option)
        .orElseThrow(() -> new InputException(option.key() + " is missing. " + option.help()));
  }

  /** Returns a setting as it was spelt, or its default, or an empty text. */
  public String text(String key) {
    String given = settings.get(key);
    return given != null ? given : RunOptions.withKey(key).flatMap(RunOption::fallback).orElse("");
  }

  /** Tells whether a setting was given. */
  public boolean has(String key) {
    return settings.containsKey(key);
  }

  /** Tells whether an adversary builds the network. */
  public boolean hasAdversary() {
    return has(RunOptions.FAMILY.key());
  }

  /** Returns the settings under a prefix, without it and without a family's name. */
  public Map<String, String> under(String prefix) {
    Map<String, String> nested = new TreeMap<>();
    settings.forEach(
        (key, value) -> {
          if (key.startsWith(prefix)
              && !key.equals(GENERATE + "family")
              && !key.equals(ADVERSARY + "family")) {
            nested.put(key.substring(prefix.length()), value);
          }
        });
    return nested;
  }

  /** Returns just the settings that decide the network. */
  public RunSpec networkPart() {
    boolean seeded = has(GENERATE + "family") || get(RunOptions.IDS).isDrawn();
    return without(
        key ->
            key.equals(RunOptions.SEED.key())
                ? !seeded
                : !key.startsWith(GENERATE)
                    && RunOptions.withKey(key)
                        .map(RunOption::group)
                        .filter(Set.of(Group.NETWORK, Group.PHYSICS, Group.ADVERSARY)::contains)
                        .isEmpty());
  }

  /** Returns the choices that override a file's or a family's own. */
  public NetworkOptions networkOptions() {
    NetworkOptions options = NetworkOptions.NONE;
    for (String key : NetworkOptions.KEYS) {
      options = has(key) ? options.with(key, text(key)) : options;
    }
    return options;
  }

  /** Returns the command that repeats the run, as a shell would take it. */
  public String command(List<String> furtherWords) {
    return command(hasAdversary() ? "adversary" : "run", furtherWords);
  }

  /** Returns another command with the same options. It writes no table of stations. */
  public String command(String name, List<String> furtherWords) {
    List<String> words = new ArrayList<>(List.of(name));
    for (RunOption<?> option : RunOptions.all()) {
      if (!option.equals(RunOptions.PER_STATION)) {
        words.addAll(words(option));
      }
    }
    words.addAll(furtherWords);
    return shellCommand(words);
  }

  /** Returns a {@code sinr} command, with each word quoted as this system's shell needs it. */
  public static String shellCommand(List<String> words) {
    return words.stream()
        .map(Shell.ofThisSystem()::quote)
        .collect(Collectors.joining(" ", "sinr ", ""));
  }

  String familyText() {
    return under(GENERATE).entrySet().stream()
        .map(Object::toString)
        .collect(
            Collectors.joining(
                ",", text(GENERATE + "family") + (under(GENERATE).isEmpty() ? "" : ":"), ""));
  }

  private List<String> words(RunOption<?> option) {
    String value = settings.get(option.key());
    Stream<String> values;
    if (option.equals(RunOptions.GENERATE)) {
      values = has(GENERATE + "family") ? Stream.of(familyText()) : Stream.empty();
    } else if (option.equals(RunOptions.SET)) {
      values = under(SET).entrySet().stream().map(Object::toString);
    } else if (option.equals(RunOptions.FAULT)) {
      values = FaultList.texts(this).stream();
    } else if (value == null) {
      values = Stream.empty();
    } else if (option.shape() == Shape.SWITCH) {
      return OptionValues.truth(option.key(), value) ? List.of(option.flag()) : List.of();
    } else {
      values =
          option.shape() == Shape.LIST
              ? OptionValues.names(option.key(), value).stream()
              : Stream.of(value);
    }
    // Standing alone, a value such as -h would be taken for an option.
    return values
        .flatMap(
            each ->
                each.matches("(?s)-(?![\\d.]).*")
                    ? Stream.of(option.flag() + "=" + each)
                    : Stream.of(option.flag(), each))
        .toList();
  }
}
