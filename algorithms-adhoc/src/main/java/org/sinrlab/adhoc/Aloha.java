package org.sinrlab.adhoc;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.problem.Broadcast;
import org.sinrlab.engine.problem.LocalBroadcast;
import org.sinrlab.engine.problem.Problem;

/**
 * Slotted ALOHA: every station that is awake, or in a broadcast informed, transmits in each round
 * with one probability, by default 1 / (Δ + 1), and never stops.
 */
public final class Aloha implements AdHocAlgorithm {
  private static final Parameter<Double> PROBABILITY =
      Parameter.real(
          "probability",
          "the chance of transmitting in a round; without it, 1 / (Δ + 1)",
          1e-12,
          0.99);

  @Override
  public String name() {
    return "aloha";
  }

  @Override
  public String description() {
    return "baseline: transmit in each round with a fixed probability";
  }

  @Override
  public List<Problem> problems() {
    return List.of(new Broadcast(), new LocalBroadcast());
  }

  @Override
  public boolean needsCoordinates() {
    return false;
  }

  @Override
  public boolean toleratesLateStarts(Problem problem) {
    return true;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(PROBABILITY);
  }

  @Override
  public Set<Global> needs(Arguments arguments) {
    return arguments.find(PROBABILITY).isPresent() ? Set.of() : Set.of(Global.MAX_DEGREE);
  }

  @Override
  public boolean isRandomized() {
    return true;
  }

  @Override
  public boolean needsUniformPower() {
    return false;
  }

  @Override
  public Plan<StationContext> plan(Knowledge knowledge) {
    double probability =
        knowledge.arguments().find(PROBABILITY).orElseGet(() -> 1.0 / (knowledge.maxDegree() + 1));
    RoundCoin coin = new RoundCoin(probability);
    return new RandomPlan(
        context -> {
          LongUnaryOperator next = round -> coin.headsAfter(round, context.random());
          return new Timer(knowledge.problem(), context, next, next);
        },
        false,
        Map.of("probability", probability));
  }
}
