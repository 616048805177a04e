package org.sinrlab.lowerbounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.algorithm.Interceptor;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.model.Station;

/** Hides each exit of a {@link Fan} at the place that the algorithm reaches last. */
final class FanAdversary {
  private static final Protocol LISTENER =
      new Protocol() {
        @Override
        public long nextAction(long from) {
          return NEVER;
        }

        @Override
        public @Nullable Message act(long round) {
          return null;
        }
      };

  private FanAdversary() {}

  static Attack attack(Fan fan, ChainRuns runs) {
    int[] places = new int[fan.gadgets];
    Scenario scenario = runs.limited(fan, fan.network(places));
    List<OptionalLong> foreseen = new ArrayList<>();
    for (int gadget = 0; gadget < places.length; gadget++) {
      List<OptionalLong> reached =
          placesReached(fan.layouts(Arrays.copyOf(places, gadget + 1)), runs, scenario);
      places[gadget] =
          IntStream.range(0, fan.degree)
              .boxed()
              .max(Comparator.comparingLong(place -> reached.get(place).orElse(Long.MAX_VALUE)))
              .orElseThrow();
      foreseen.add(reached.get(places[gadget]));
      if (foreseen.get(gadget).isEmpty()) {
        break;
      }
    }
    Result result = runs.run(scenario.withNetwork(fan.network(places)));
    List<GadgetLayout> layouts = fan.layouts(places);
    boolean replayed =
        IntStream.range(0, foreseen.size())
            .allMatch(k -> layouts.get(k).leftAt(result).equals(foreseen.get(k)));
    return new Attack(
        result,
        layouts.stream().map(layout -> layout.outcome(result, fan.promisedDelay())).toList(),
        replayed);
  }

  /**
   * Returns, for each place of the last gadget, when an exit there would be informed. Until then
   * the run does not depend on the place, so all the possible exits can listen at once.
   */
  private static List<OptionalLong> placesReached(
      List<GadgetLayout> layouts, ChainRuns runs, Scenario scenario) {
    GadgetLayout open = layouts.get(layouts.size() - 1);
    List<Station> stations = Chain.stations(layouts);
    stations.remove(open.exit());
    int firstExit = stations.size();
    open.middle().forEach(bridge -> stations.add(Fan.exit(bridge, stations.size() + 1L)));
    Interceptor exitsListen =
        (context, real) -> context.self().id() > firstExit ? LISTENER : real.apply(context);
    Result probe =
        runs.probe(scenario.withAlgorithm(exitsListen.around(scenario.algorithm())), stations);
    return IntStream.range(firstExit, stations.size()).mapToObj(probe::informedAt).toList();
  }
}
