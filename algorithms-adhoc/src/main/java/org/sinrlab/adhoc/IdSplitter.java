package org.sinrlab.adhoc;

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
import org.sinrlab.model.InputException;
import org.sinrlab.model.Station;

/**
 * A baseline that parts any two stations in O(log N) rounds, and so is nearly the best possible on
 * the twins of the Ω(n log N) bound. Stations know N.
 *
 * <p>A station transmits once on waking, and then once for each 1 among the bits of its ID. It does
 * so in every fourth round, by its number of hops from the source modulo 3, which keeps it from
 * disturbing the hops before and after. The remaining rounds are a round robin, so that it also
 * completes where many stations wake together.
 */
public final class IdSplitter implements AdHocAlgorithm {
  private static final int LAYERS = 3;
  private static final int CYCLE = LAYERS + 1;

  /** The sender's number of hops from the source, modulo 3. */
  private record Layer(int index) implements Message {}

  @Override
  public String name() {
    return "id-splitter";
  }

  @Override
  public String description() {
    return "baseline: spell out the ID, which parts two stations in O(log N)";
  }

  @Override
  public Set<Global> needs(Arguments arguments) {
    return Set.of(Global.ID_SPACE);
  }

  @Override
  public Plan<StationContext> plan(Knowledge knowledge) {
    long ids = knowledge.idSpace();
    if (ids > Long.MAX_VALUE / CYCLE) {
      throw new InputException(name() + " needs an ID space below 2^61, not " + ids);
    }
    return new ProvedPlan(
        context -> new Speller(context, CYCLE * ids),
        true,
        (eccentricity, degree) ->
            Math.addExact(1, Math.multiplyExact(Math.max(0, eccentricity - 1), CYCLE * ids)),
        Map.of(),
        local -> (local + 1) % CYCLE == 0 ? "round robin" : "spelling IDs");
  }

  private static final class Speller implements Protocol {
    private final long id;
    private final long period;
    private int layer = -1;

    /** Bit k says whether it transmits k cycles after the first round of its layer. */
    private long word;

    private long firstRound;
    private long ownRound = NEVER;

    Speller(StationContext context, long period) {
      this.period = period;
      id = context.self().id();
      word = 2 * id + 1;
      if (context.isSource()) {
        layer = 0;
        word = 1;
        firstRound = 1;
      }
    }

    @Override
    public long nextAction(long from) {
      long spelling =
          word == 0 ? NEVER : firstRound + (long) CYCLE * Long.numberOfTrailingZeros(word);
      return Math.min(spelling, ownRound);
    }

    @Override
    public @Nullable Message act(long round) {
      if (round != nextAction(round)) {
        return null;
      }
      if (round == ownRound) {
        ownRound = NEVER;
      } else {
        word &= word - 1;
      }
      return new Layer(layer);
    }

    @Override
    public void hear(long round, Station sender, Message message) {
      if (layer < 0 && message instanceof Layer theirs) {
        layer = (theirs.index + 1) % LAYERS;
        firstRound = Timer.after(round, 1 + Math.floorMod(layer - round, CYCLE));
        ownRound = Timer.after(round, 1 + Math.floorMod(CYCLE * id - round - 1, period));
      }
    }
  }
}
