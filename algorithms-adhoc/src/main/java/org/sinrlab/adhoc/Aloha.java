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

/**
 * Slotted ALOHA: every informed station transmits in each round with one probability, by default 1
 * / (Δ + 1), and never stops. It draws the wait to its next transmission, so silence is free.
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
    double logSilent = StrictMath.log1p(-probability);
    return new RandomPlan(
        context -> {
          LongUnaryOperator next =
              round ->
                  Timer.after(
                      round,
                      1 + (long) (StrictMath.log(1 - context.random().nextDouble()) / logSilent));
          return new Timer(context, next, next);
        },
        false,
        Map.of("probability", probability));
  }
}
