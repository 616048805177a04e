package org.sinrlab.adhoc;

import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.problem.Contention;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.model.Station;

/**
 * Contention resolution after Fineman, Gilbert, Kuhn and Newport: transmit in each round with a
 * constant probability, and retire on hearing anything. Stations know nothing, not even n.
 *
 * <p>It lives on the SINR model's capture effect, by which a near sender is heard through far ones.
 * The last station never learns that it has won, so it never stops.
 */
public final class Knockout implements AdHocAlgorithm {
  private static final Parameter<Double> PROBABILITY =
      Parameter.real("probability", "the chance of transmitting in a round", 1e-12, 0.99)
          .withDefault(0.125);

  @Override
  public String name() {
    return "knockout";
  }

  @Override
  public String description() {
    return "transmit with a constant probability, and retire on hearing anything";
  }

  @Override
  public List<Problem> problems() {
    return List.of(new Contention());
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(PROBABILITY);
  }

  @Override
  public boolean isRandomized() {
    return true;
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
  public Plan<StationContext> plan(Knowledge knowledge) {
    RoundCoin coin = new RoundCoin(knowledge.arguments().get(PROBABILITY));
    return new RandomPlan(
        context -> {
          LongUnaryOperator next = round -> coin.headsAfter(round, context.random());
          return new Contender(new Timer(knowledge.problem(), context, next, next));
        },
        false,
        Map.of());
  }

  private static final class Contender implements Protocol {
    private final Protocol timer;
    private boolean retired;

    Contender(Protocol timer) {
      this.timer = timer;
    }

    @Override
    public long nextAction(long from) {
      return retired ? NEVER : timer.nextAction(from);
    }

    @Override
    public @Nullable Message act(long round) {
      return retired ? null : timer.act(round);
    }

    @Override
    public void hear(long round, Station sender, Message message) {
      retired = true;
    }
  }
}
