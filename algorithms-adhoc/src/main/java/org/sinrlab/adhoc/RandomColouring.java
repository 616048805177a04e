package org.sinrlab.adhoc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.problem.Colouring;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;

/**
 * Colouring with 4Δ colours, after Fuchs and Prutkin: take a random colour, announce it, and take
 * another on hearing it from a neighbour. Stations know n and Δ. The constants and the rule for
 * stopping are our own, and no bound is claimed.
 *
 * <p>A phase has 4(Δ + 1) rounds, and in each round a station announces its colour with probability
 * 1/(4(Δ + 1)). If a neighbour has announced the same, then at the next phase it draws a colour
 * that is not the latest of any neighbour. It falls silent once it has announced one colour 4L
 * times, with L = max(4, ⌈log₂ n⌉), but it goes on listening.
 */
public final class RandomColouring implements AdHocAlgorithm {
  @Override
  public String name() {
    return "random-colouring";
  }

  @Override
  public String description() {
    return "draw one of 4Δ colours, and draw again on hearing it from a neighbour";
  }

  @Override
  public List<Problem> problems() {
    return List.of(new Colouring());
  }

  @Override
  public Set<Global> needs(Arguments arguments) {
    return Set.of(Global.SIZE, Global.MAX_DEGREE);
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
    long phaseLength = 4 * (knowledge.maxDegree() + 1L);
    Rules rules =
        new Rules(
            Math.max(1, 4 * knowledge.maxDegree()),
            phaseLength,
            new RoundCoin(1.0 / (double) phaseLength),
            4 * RandomPlan.confidence(knowledge.size()));
    return new RandomPlan(
        context -> new Painter(rules, context),
        true,
        Map.of(
            "palette",
            rules.palette(),
            "phaseLength",
            phaseLength,
            "announcements",
            rules.announcements()));
  }

  private record Rules(int palette, long phaseLength, RoundCoin coin, int announcements) {}

  private record Colour(int number) implements Message {}

  private static final class Painter implements Protocol {
    private static final int NONE = 0;

    private final Rules rules;
    private final StationContext context;
    private final Map<Long, Integer> latestColours = new HashMap<>();
    private int colour = NONE;
    private int announced;
    private long nextAnnouncement = NEVER;
    private long nextDraw = NEVER;

    Painter(Rules rules, StationContext context) {
      this.rules = rules;
      this.context = context;
    }

    @Override
    public long nextAction(long from) {
      return colour == NONE ? from : Math.min(nextDraw, nextAnnouncement);
    }

    @Override
    public @Nullable Message act(long round) {
      if (colour == NONE || round == nextDraw) {
        draw(round);
      }
      if (round != nextAnnouncement) {
        return null;
      }
      nextAnnouncement =
          ++announced == rules.announcements()
              ? NEVER
              : rules.coin().headsAfter(round, context.random());
      return new Colour(colour);
    }

    @Override
    public void hear(long round, Station sender, Message message) {
      if (message instanceof Colour theirs) {
        latestColours.put(sender.id(), theirs.number());
        if (theirs.number() == colour) {
          nextDraw = Timer.after(round, 1 + Math.floorMod(-round, rules.phaseLength()));
        }
      }
    }

    private void draw(long round) {
      Set<Integer> taken = new HashSet<>(latestColours.values());
      // On a channel that reaches past the range, every colour may have been heard.
      do {
        colour = 1 + context.random().nextInt(rules.palette());
      } while (taken.contains(colour) && taken.size() < rules.palette());
      context.output(colour);
      announced = 0;
      nextDraw = NEVER;
      nextAnnouncement = rules.coin().headsAfter(round - 1, context.random());
    }
  }
}
