package org.sinrlab.experiments.internal.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sinrlab.engine.Plugins;

/** Sets every algorithm against the best baseline and against round robin. It has no rule. */
final class BaselineComparison {
  private static final String ROUND_ROBIN = "round-robin";
  private static final List<String> BASELINES = List.of("aloha", "decay", ROUND_ROBIN);

  /** The algorithms that are always compared. */
  static final List<String> BUILT_IN =
      Stream.concat(
              BASELINES.stream(),
              Stream.of(
                  "hybrid-ubr",
                  "box-tdma",
                  "census-ubr",
                  "gran-ubr-fast",
                  "gran-ubr",
                  "diam-ubr",
                  "size-ubr",
                  "general-broadcast"))
          .toList();

  private BaselineComparison() {}

  static Assessment assess(Curves curves, Plugins plugins) {
    ToDoubleFunction<String> rounds = name -> Curves.last(curves.rounds(name));
    String best = Collections.min(BASELINES, Comparator.comparingDouble(rounds));
    List<String> lines = new ArrayList<>();
    lines.add(
        Prose.format(
            "At n = %,.0f the best baseline is %s, with %,.0f rounds.",
            curves.rounds(best).lastKey(), best, rounds.applyAsDouble(best)));
    List<List<String>> table = new ArrayList<>();
    table.add(
        List.of(
            "algorithm",
            "mean rounds",
            "times " + best,
            "times round robin",
            "overtakes round robin near n ="));
    for (String name : curves.series().keySet()) {
      double mean = rounds.applyAsDouble(name);
      double behind = mean / rounds.applyAsDouble(ROUND_ROBIN);
      OptionalLong turn =
          behind > 1 && BUILT_IN.contains(name)
              ? Crossover.withRoundRobin(plugins.algorithms().get(name), curves.atEnd(name), behind)
              : OptionalLong.empty();
      String near = turn.isPresent() ? Prose.twoDigits((double) turn.getAsLong()) : "";
      String timesBest = Prose.twoDigits(mean / rounds.applyAsDouble(best));
      table.add(
          List.of(name, Prose.format("%,.0f", mean), timesBest, Prose.twoDigits(behind), near));
      if (!name.equals(best)) {
        lines.add(
            Prose.format(
                "%s takes %s times as many%s.",
                name,
                timesBest,
                near.isEmpty() ? "" : ", and overtakes round robin near n = " + near));
      }
    }
    return new Assessment(
        true, String.join("\n", lines), Map.of(Assessment.FIGURE, curves.plotOfRounds()), table);
  }
}
