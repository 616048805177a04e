package org.sinrlab.runs;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Scenario;
import org.sinrlab.model.InputException;

/**
 * One option of a run: its name on the command line and in plans, its help, how its value is read,
 * and what it does. Immutable.
 *
 * @param <T> the type of its values
 */
public final class RunOption<T> {
  /** The options that belong together. A command takes whole groups, and help shows them so. */
  public enum Group {
    ALGORITHM("Algorithm and problem"),
    ADVERSARY("Adversary"),
    NETWORK("Network (give one of --network and --generate)"),
    PHYSICS("Physics and IDs"),
    CHANNEL("Channel and parameters"),
    ENDING("Ending and checking"),
    MEASURING("Measuring");

    private final String title;

    Group(String title) {
      this.title = title;
    }

    /** Returns its heading in help. */
    public String title() {
      return title;
    }
  }

  /** How an option is written. */
  public enum Shape {
    /** One value. In a plan, a list of them is an axis. */
    VALUE,
    /** No value on the command line; true or false in a plan. */
    SWITCH,
    /** Repeatable on the command line. In a plan it is a list, but no axis. */
    LIST,
    /** Keys and values of its own, which a description holds under {@code key.name}. */
    NESTED
  }

  /** What a value does to a scenario. */
  interface Effect<T> {
    Scenario apply(Scenario scenario, T value, Plugins plugins);
  }

  private final Group group;
  private final String key;
  private final String label;
  private final String help;
  private final BiFunction<String, String, T> reader;
  private String flag;
  private Shape shape = Shape.VALUE;
  private boolean required;
  private boolean decisive = true;
  private @Nullable String fallback;
  private BiConsumer<T, Plugins> lookup = (value, plugins) -> {};
  private Effect<T> effect = (scenario, value, plugins) -> scenario;

  /**
   * Declares an option. The methods that refine it are for its declaration only.
   *
   * @param reader turns the option's key and a text into a value, or refuses it
   */
  RunOption(
      Group group, String key, String label, BiFunction<String, String, T> reader, String help) {
    this.group = group;
    this.key = key;
    this.label = label;
    this.reader = reader;
    this.help = help;
    flag = "--" + key.substring(key.indexOf('.') + 1);
  }

  RunOption<T> flag(String name) {
    flag = name;
    return this;
  }

  RunOption<T> shaped(Shape value) {
    shape = value;
    return this;
  }

  RunOption<T> required() {
    required = true;
    return this;
  }

  RunOption<T> withoutEffectOnResults() {
    decisive = false;
    return this;
  }

  RunOption<T> byDefault(String text) {
    fallback = text;
    return this;
  }

  RunOption<T> lookedUp(BiConsumer<T, Plugins> check) {
    lookup = check;
    return this;
  }

  RunOption<T> sets(BiFunction<Scenario, T, Scenario> change) {
    return setsWithPlugins((scenario, value, plugins) -> change.apply(scenario, value));
  }

  RunOption<T> setsWithPlugins(Effect<T> change) {
    effect = change;
    return this;
  }

  /** Returns its group. */
  public Group group() {
    return group;
  }

  /** Returns its key in a plan. A dot stands for nesting. */
  public String key() {
    return key;
  }

  /** Returns its name on the command line. */
  public String flag() {
    return flag;
  }

  /** Returns what help calls its value. */
  public String label() {
    return label;
  }

  /** Returns its help, with its default. */
  public String help() {
    return help
        + (fallback == null || shape == Shape.SWITCH ? "" : " (default: " + fallback + ")")
        + ".";
  }

  /** Returns how it is written. */
  public Shape shape() {
    return shape;
  }

  /** Tells whether a command that takes it must be given it. */
  public boolean isRequired() {
    return required;
  }

  /** Tells whether the result of a finished run can depend on it. */
  public boolean decidesResults() {
    return decisive;
  }

  /** Returns its default, if it has one whatever the network and the algorithm. */
  public Optional<String> fallback() {
    return Optional.ofNullable(fallback);
  }

  /** Refuses a malformed value, and calls the option by its name on the command line. */
  public void checkAsFlag(String text) {
    Objects.requireNonNull(reader.apply(flag, text));
  }

  /** Returns the usual spelling of a value that can be written in several ways. */
  public String normalised(String text) {
    T value = read(text);
    return value instanceof Enum<?> || value instanceof Boolean
        ? value.toString().toLowerCase(Locale.ROOT)
        : text;
  }

  /**
   * Refuses a value that is malformed or names no plugin.
   *
   * @throws InputException with the reason
   */
  public void check(String text, Plugins plugins) {
    lookup.accept(read(text), plugins);
  }

  T read(String text) {
    return reader.apply(key, text);
  }

  Scenario apply(Scenario scenario, RunSpec spec, Plugins plugins) {
    return spec.find(this).map(value -> effect.apply(scenario, value, plugins)).orElse(scenario);
  }
}
