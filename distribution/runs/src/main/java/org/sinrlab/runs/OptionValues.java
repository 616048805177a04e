package org.sinrlab.runs;

import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.sinrlab.engine.problem.Wake;
import org.sinrlab.engine.support.Names;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.InputException;

/** Reads the values of options. Each method takes the option's key, for messages, and a text. */
final class OptionValues {
  private OptionValues() {}

  static String text(String key, String text) {
    return text;
  }

  /** Passes on a value that {@link NetworkOptions} takes, once it has accepted it. */
  static String ofNetwork(String key, String text) {
    NetworkOptions.NONE.with(key.replaceFirst("^--", ""), text);
    return text;
  }

  static List<String> names(String key, String text) {
    return Stream.of(text.split(",", -1)).map(String::strip).distinct().toList();
  }

  static boolean truth(String key, String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw unknown(key, text, List.of("true", "false"));
    };
  }

  static <E extends Enum<E>> BiFunction<String, String, E> oneOf(Class<E> type) {
    List<E> values = List.of(type.getEnumConstants());
    List<String> words = values.stream().map(e -> e.name().toLowerCase(Locale.ROOT)).toList();
    return (key, text) -> values.get(words.indexOf(word(key, text, words)));
  }

  static String word(String key, String text, List<String> words) {
    String word = text.toLowerCase(Locale.ROOT);
    if (!words.contains(word)) {
      throw unknown(key, text, words);
    }
    return word;
  }

  static long whole(String key, String text) {
    return (text.contains(",") ? OptionalLong.empty() : Numbers.whole(text))
        .orElseThrow(
            () -> new InputException(key + " must be a whole number, not " + Numbers.quote(text)));
  }

  static int count(String key, String text) {
    return (int) Math.min(Integer.MAX_VALUE, Numbers.positive(key, text));
  }

  static double positiveReal(String key, String text) {
    double value = Numbers.option(text);
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException(key + " must be a number above 0, not " + Numbers.quote(text));
    }
    return value;
  }

  static Wake wake(String key, String text) {
    String prefix = "within:";
    if (text.toLowerCase(Locale.ROOT).startsWith(prefix)) {
      return Wake.within(
          Numbers.positive("T in within:T", text.substring(prefix.length()).strip()));
    }
    return word(key, text, List.of("source", "all", "within:T")).equals("all")
        ? Wake.ALL
        : Wake.SOURCE;
  }

  private static InputException unknown(String key, String text, List<String> words) {
    return new InputException(key + " cannot be " + Numbers.quote(text) + Names.hint(text, words));
  }
}
