package org.sinrlab.adhoc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Ability;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Feedback;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Model;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Formula;
import org.sinrlab.engine.problem.LocalBroadcast;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.model.Station;

/**
 * A local broadcast that learns from carrier sensing when to stop, after Halldórsson and Mitra.
 * Stations know n. A station transmits with a probability p, which rises a little after each quiet
 * round in which it listens, and falls after each busy one.
 *
 * <p>A round is quiet if a transmission in it would have reached every neighbour. That depends on
 * the others alone, so the station used each quiet round with the probability that it then had. It
 * stops when the p of the quiet rounds in which it listened add up to 2 ln 2n. The chance that it
 * gets there without having transmitted in any quiet round is at most 1/(2n)².
 */
public final class SensingAloha implements AdHocAlgorithm {
  private static final double HIGHEST = 0.5;
  private static final double STEP = 1.02;

  @Override
  public String name() {
    return "sensing-aloha";
  }

  @Override
  public String description() {
    return "ALOHA that senses its probability, and when to stop";
  }

  @Override
  public List<Problem> problems() {
    return List.of(new LocalBroadcast());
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
  public Set<Ability> abilities() {
    return Set.of(Ability.SENSING);
  }

  @Override
  public Optional<Formula> failureChance(Problem problem) {
    return Optional.of(Formula.parse("1/(4*n)"));
  }

  @Override
  public Set<Model> models() {
    return Set.of(Model.values());
  }

  @Override
  public Set<Global> needs(Arguments arguments) {
    return Set.of(Global.SIZE);
  }

  @Override
  public Plan<StationContext> plan(Knowledge knowledge) {
    double threshold = Clearance.threshold(knowledge.physics());
    int n = knowledge.size();
    return new RandomPlan(
        context -> {
          context.sense(threshold);
          return new Sender(context, HIGHEST / n, 2 * StrictMath.log(2.0 * n));
        },
        true,
        Map.of("threshold", threshold));
  }

  /** It is a protocol, because it senses in every round. */
  private static final class Sender implements Protocol {
    private final StationContext context;
    private final double lowest;
    private double probability;
    private double wanting;
    private boolean listened;
    private boolean busy;

    Sender(StationContext context, double lowest, double wanted) {
      this.context = context;
      this.lowest = lowest;
      probability = lowest;
      wanting = wanted;
    }

    @Override
    public long nextAction(long from) {
      return wanting > 0 ? from : NEVER;
    }

    @Override
    public @Nullable Message act(long round) {
      if (listened && busy) {
        probability = Math.max(lowest, probability / STEP);
      } else if (listened) {
        wanting -= probability;
        probability = Math.min(HIGHEST, probability * STEP);
      }
      busy = false;
      if (wanting <= 0) {
        context.sense(Double.POSITIVE_INFINITY);
        return null;
      }
      listened = context.random().nextDouble() >= probability;
      return listened ? null : Message.PLAIN;
    }

    @Override
    public void hear(long round, Station sender, Message message) {
      // Only rounds in which it has chosen to listen count, and act forgets the others.
      busy |= message == Feedback.BUSY;
    }
  }
}
