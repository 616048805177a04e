package org.sinrlab.adhoc;

import static org.sinrlab.engine.procedure.Procedure.compute;
import static org.sinrlab.engine.procedure.Procedure.sequence;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.procedure.Procedure;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.Box;

/**
 * SinrLab's own deterministic broadcast for stations that do not know their neighbours. In each
 * phase, the newly informed stations of a box get ranks from a {@link BoxCensus}. Then they take
 * turns in that order: each transmits once, and all its neighbours hear it.
 *
 * <p>Stations know the granularity g and the largest degree Δ. They use n only if α = 2. It informs
 * everyone in O(D(Δ + log g)) rounds if α > 2, whatever the IDs are. {@code docs/constants.md} has
 * the proof.
 */
public final class CensusUBr implements AdHocAlgorithm {
  /** What a station sends in its turn: whether others of its census are still to come. */
  record Turn(boolean moreToCome) implements Message {}

  private enum Stage {
    NEW,
    COUNTING,
    QUEUED,
    DONE
  }

  /** The state of one station. */
  private static final class Member {
    private final StationContext context;
    private final Box box;
    private final BoxCensus census;
    private Stage stage = Stage.NEW;

    /** Its slot, counted from the first of this phase. */
    private long slot;

    /** The latest turn of its box in this phase was not the last of its census. */
    private boolean boxBusy;

    Member(StationContext context, int depth) {
      this.context = context;
      box = context.grid().box(context.self().position());
      census = new BoxCensus(context, depth);
    }

    void beginPhase(long slots) {
      if (stage == Stage.QUEUED) {
        slot -= slots;
      } else if (!boxBusy) {
        stage = Stage.COUNTING;
      }
      boxBusy = false;
    }

    void queue() {
      stage = Stage.QUEUED;
      slot = census.rank();
    }

    Message takeTurn() {
      stage = Stage.DONE;
      return new Turn(!census.isLast());
    }

    boolean isBoxMate(Station other) {
      return context.grid().box(other.position()).equals(box);
    }
  }

  @Override
  public String name() {
    return "census-ubr";
  }

  @Override
  public String description() {
    return "the stations of a box count themselves and take turns; O(D(Δ + log g))";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Dilution.OVERRIDE);
  }

  @Override
  public Set<Global> needs(Arguments arguments) {
    return Set.of(Global.GRANULARITY, Global.MAX_DEGREE, Global.SIZE);
  }

  @Override
  public Plan<StationContext> plan(Knowledge knowledge) {
    // Above α = 2 one dilution serves networks of every size.
    Dilution dilution =
        Dilution.of(
            knowledge, knowledge.physics().alpha() > 2 ? Integer.MAX_VALUE : knowledge.size());
    int depth = knowledge.granularityDepth();
    long classes = (long) dilution.pivotal() * dilution.pivotal();
    Procedure<Member> census = BoxCensus.procedure(dilution, depth).on(self -> self.census);
    // Slots for a full box would make every hop cost Δ, so a long queue goes on in later phases.
    long slots = Math.min(knowledge.maxDegree() + 1L, census.length() / classes + 1);
    Procedure<Member> phase =
        sequence(
            compute(self -> self.beginPhase(slots)),
            sequence(census, compute(Member::queue))
                .onlyWhile(self -> self.stage == Stage.COUNTING),
            turns(slots, dilution.pivotal()));
    Procedure<Member> program =
        Procedure.transmit(Member::takeTurn)
            .onlyWhile(self -> self.context.isSource())
            .thenForever(phase.named("phase {}"))
            .onlyWhile(self -> self.stage != Stage.DONE);

    Map<String, Object> constants = dilution.constants();
    constants.put("electionDepth", depth);
    constants.put("slots", slots);
    constants.put("phaseLength", phase.length());
    // Round 1 makes the first hop. A later one waits for at most the Δ + 1 stations of a box.
    return new ProvedPlan(
        context -> program.runOn(new Member(context, depth)),
        dilution.isGuaranteed(),
        (eccentricity, degree) ->
            Math.addExact(
                1,
                Math.multiplyExact(
                    Math.max(0, eccentricity - 1) * (degree / slots + 1), phase.length())),
        constants,
        program::describe);
  }

  @Override
  public List<Invariant> invariants() {
    return List.of(BoxCensus.distinctRanks(), new TurnInformsNeighbors());
  }

  private static Procedure<Member> turns(long slots, int d) {
    return Procedure.<Member>follow(
            slots, (self, from) -> self.slot >= from ? self.slot : Protocol.NEVER, Member::takeTurn)
        .diluted((long) d * d, self -> self.box.dilutionClass(d))
        .onlyWhile(self -> self.stage == Stage.QUEUED)
        .onHearing(
            Turn.class,
            (self, sender, turn) -> self.stage == Stage.NEW && self.isBoxMate(sender),
            (self, sender, turn) -> self.boxBusy = turn.moreToCome)
        .named("turns");
  }
}
