package org.sinrlab.adhoc;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.problem.LocalBroadcast;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;

/**
 * Local broadcast for unknown Δ, after Halldórsson and Mitra: raise the probability of transmitting
 * in phases, and fall back on hearing too much. Stations know n. The constants are our own, and no
 * bound is claimed.
 *
 * <p>With L = max(4, ⌈log₂ n⌉), a station starts at probability 1/(16n) and doubles it every 2L
 * rounds, up to 1/16. Each time it has heard another L messages, it divides the probability by 16,
 * down to 1/(16n), and begins a new phase. It stops after 8L transmissions.
 */
public final class AdaptiveAloha implements AdHocAlgorithm {
  private static final double HIGHEST = 1.0 / 16;
  private static final double FALL = 16;

  @Override
  public String name() {
    return "adaptive-aloha";
  }

  @Override
  public String description() {
    return "ALOHA that finds its own probability, for when Δ is unknown";
  }

  @Override
  public List<Problem> problems() {
    return List.of(new LocalBroadcast());
  }

  @Override
  public Set<Global> needs(Arguments arguments) {
    return Set.of(Global.SIZE);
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
  public boolean isClaimedFor(Physics physics) {
    return RandomPlan.isNoHarsherThanUsual(physics);
  }

  @Override
  public Plan<StationContext> plan(Knowledge knowledge) {
    int log = RandomPlan.confidence(knowledge.size());
    Rules rules = new Rules(HIGHEST / knowledge.size(), 2L * log, log, 8 * log);
    return new RandomPlan(
        context -> new Sender(rules, context.random()),
        true,
        Map.of(
            "phaseLength",
            rules.phaseLength(),
            "tooMuch",
            rules.tooMuch(),
            "budget",
            rules.budget()));
  }

  private record Rules(double lowest, long phaseLength, int tooMuch, int budget) {}

  private static final class Sender implements Protocol {
    private final Rules rules;
    private final RandomGenerator random;
    private double probability;
    private long nextPhase;
    private long nextTransmission;
    private int heard;
    private int sent;

    Sender(Rules rules, RandomGenerator random) {
      this.rules = rules;
      this.random = random;
    }

    @Override
    public long nextAction(long from) {
      if (nextPhase == 0) {
        beginPhase(from, rules.lowest());
      }
      return sent == rules.budget() ? NEVER : Math.min(nextPhase, nextTransmission);
    }

    @Override
    public @Nullable Message act(long round) {
      if (nextAction(round) != round) {
        return null;
      }
      if (round == nextPhase) {
        beginPhase(round, Math.min(HIGHEST, 2 * probability));
      }
      if (round != nextTransmission) {
        return null;
      }
      sent++;
      nextTransmission = new RoundCoin(probability).headsAfter(round, random);
      return Message.PLAIN;
    }

    @Override
    public void hear(long round, Station sender, Message message) {
      if (++heard == rules.tooMuch()) {
        heard = 0;
        beginPhase(round + 1, Math.max(rules.lowest(), probability / FALL));
      }
    }

    private void beginPhase(long round, double newProbability) {
      probability = newProbability;
      nextPhase = Timer.after(round, rules.phaseLength());
      nextTransmission = new RoundCoin(probability).headsAfter(round - 1, random);
    }
  }
}
