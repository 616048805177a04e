package org.sinrlab.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.fault.FaultChoice;

/**
 * The faults of a description. Its key {@code fault} lists them, joined by plus signs, each as on
 * the command line. A key such as {@code fault.loss.probability} adds a setting, which is how a
 * plan sweeps one.
 */
final class FaultList {
  static final String KEY = "fault";
  private static final String NONE = "none";

  private FaultList() {}

  /** Returns each fault as the command line spells it. */
  static List<String> texts(RunSpec spec) {
    List<String> texts = new ArrayList<>();
    for (String given : spec.has(KEY) ? split(spec.text(KEY)) : List.<String>of()) {
      StringBuilder text = new StringBuilder(given);
      spec.under(KEY + "." + given.split(":", 2)[0].strip() + ".")
          .forEach(
              (key, value) ->
                  text.append(text.indexOf(":") < 0 ? ':' : ',').append(key + "=" + value));
      texts.add(text.toString());
    }
    return texts;
  }

  /**
   * Looks the faults up, and checks their settings.
   *
   * @throws InputException if one is wrong
   */
  static List<FaultChoice> choices(RunSpec spec, Plugins plugins) {
    return texts(spec).stream().map(text -> choice(text, plugins)).toList();
  }

  /** A plus sign before a digit belongs to a number. */
  private static List<String> split(String list) {
    return Stream.of(list.split("\\+(?![\\d.])", -1))
        .map(String::strip)
        .filter(text -> !text.equals(NONE))
        .toList();
  }

  private static FaultChoice choice(String text, Plugins plugins) {
    String[] parts = text.split(":", 2);
    return new FaultChoice(
        plugins.faults().get(parts[0].strip()),
        OptionValues.pairs(text, "crash:share=0.05,by=100"));
  }
}
