package org.sinrlab.adhoc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.random.RandomGenerator;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.problem.Broadcast;
import org.sinrlab.engine.problem.Contention;
import org.sinrlab.engine.problem.Problem;

/**
 * Decay, the randomized broadcast of Bar-Yehuda, Goldreich and Itai for graph radio networks.
 *
 * <p>Time is cut into phases of 2⌈log₂ Δ⌉ rounds. Every station that is informed when a phase
 * starts transmits in its first round, and goes on for as long as its coin shows heads. Stations
 * know Δ. Its analysis does not cover the SINR model, so by default stations never stop. For
 * contention, every station that is awake takes part.
 */
public final class Decay implements AdHocAlgorithm {
  private static final Parameter<Integer> PHASES =
      Parameter.integer(
          "phases",
          "after how many phases a station stops; without it, never",
          1,
          Integer.MAX_VALUE);

  private static final Parameter<Integer> PHASE_LENGTH =
      Parameter.integer(
              "phase-length", "the rounds of a phase; without it, 2⌈log₂ Δ⌉", 1, Integer.MAX_VALUE)
          .yielding();

  @Override
  public String name() {
    return "decay";
  }

  @Override
  public String description() {
    return "baseline: Bar-Yehuda, Goldreich and Itai's randomized broadcast";
  }

  @Override
  public List<Problem> problems() {
    return List.of(new Broadcast(), new Contention());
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
    return List.of(PHASES, PHASE_LENGTH);
  }

  @Override
  public Set<Global> needs(Arguments arguments) {
    return Set.of(Global.MAX_DEGREE);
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
    long length =
        knowledge
            .arguments()
            .find(PHASE_LENGTH)
            .orElse(2 * LeaderElection.ceilLog2(Math.max(2, knowledge.maxDegree())));
    Optional<Integer> phases = knowledge.arguments().find(PHASES);
    return new RandomPlan(
        context ->
            station(
                knowledge.problem(),
                context,
                length,
                phases.map(Long::valueOf).orElse(Long.MAX_VALUE)),
        phases.isPresent(),
        Map.of("phaseLength", length));
  }

  private static Protocol station(
      Problem problem, StationContext context, long length, long phases) {
    RandomGenerator coins = context.random();
    LongUnaryOperator nextPhase = round -> (round + length - 1) / length * length + 1;
    long[] phasesLeft = {phases};
    return new Timer(
        problem,
        context,
        nextPhase,
        round -> {
          if (round % length != 0 && coins.nextLong() < 0) {
            return round + 1;
          }
          return --phasesLeft[0] == 0 ? Protocol.NEVER : nextPhase.applyAsLong(round);
        });
  }
}
