package org.sinrlab.runs;

import java.util.ArrayList;
import java.util.List;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.fault.FaultChoice;
import org.sinrlab.engine.support.Specs;
import org.sinrlab.model.InputException;

/**
 * The faults of a description. Its key {@code fault} lists them, joined by plus signs, each as on
 * the command line. A key such as {@code fault.loss.probability} adds a setting, which is how a
 * plan sweeps one.
 */
final class FaultList {
  static final String KEY = "fault";

  private FaultList() {}

  /** Returns each fault as the command line spells it. */
  static List<String> texts(RunSpec spec) {
    List<String> texts = new ArrayList<>();
    for (String given : spec.has(KEY) ? Specs.list(spec.text(KEY)) : List.<String>of()) {
      StringBuilder text = new StringBuilder(given);
      spec.under(KEY + "." + Specs.name(given) + ".")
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

  private static FaultChoice choice(String text, Plugins plugins) {

    return new FaultChoice(
        plugins.faults().get(Specs.name(text)), Specs.settings(text, "crash:share=0.05,by=100"));
  }
}
