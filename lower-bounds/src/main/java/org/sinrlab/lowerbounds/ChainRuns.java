package org.sinrlab.lowerbounds;

import java.util.List;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;

/**
 * Runs one algorithm, with the user's settings, on finished chains and on their beginnings.
 *
 * @param settings the algorithm and its settings; the network is replaced
 */
record ChainRuns(Simulator simulator, Scenario settings) {
  /**
   * Returns the settings on a member of a family. Without a round limit, the limit is the
   * algorithm's own bound, or else 1000 · n + 20 · N · gadgets.
   */
  Scenario limited(Chain chain, Network member) {
    Scenario scenario = settings.withNetwork(member);
    if (settings.maxRounds() != Long.MAX_VALUE) {
      return scenario;
    }
    long fallback =
        (long) (1000.0 * member.size() + 20.0 * (double) member.idSpace() * chain.gadgets);
    return scenario.withMaxRounds(run(plain(scenario).withMaxRounds(1)).bound().orElse(fallback));
  }

  boolean isToldGranularity() {
    return settings.algorithm().needs(simulator.arguments(settings)).contains(Global.GRANULARITY);
  }

  Result run(Scenario scenario, Observer... observers) {
    return simulator.run(scenario, observers);
  }

  /** Runs on just these stations, which are told the measures of the scenario's whole network. */
  Result probe(Scenario scenario, List<Station> stations, Observer... observers) {
    Network finished = scenario.network();
    return run(
        plain(scenario)
            .withNetwork(Network.of(Deployment.of(stations), finished.physics()))
            .withKnowledgeOf(finished),
        observers);
  }

  private static Scenario plain(Scenario scenario) {
    return scenario.withUntil(Until.INFORMED).withChecks(false);
  }
}
