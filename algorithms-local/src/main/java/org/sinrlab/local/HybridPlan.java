package org.sinrlab.local;

import static org.sinrlab.engine.procedure.Procedure.sequence;

import java.util.Collections;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.engine.procedure.Procedure;
import org.sinrlab.local.RelayCensus.Node;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.Direction;
import org.sinrlab.model.grid.PivotalGrid;

/**
 * The schedule of {@link HybridUBr}.
 *
 * <p>Outside the census, each round belongs to one class of boxes, and each of those has at most
 * one sender, whom all its neighbours hear. So the first such transmission in a box wakes all of it
 * at once, and the box is active in the next census. A box is <i>crowded</i> if half a phase is too
 * short for all its stations to have a slot. Only such a box needs a handover's relay to wake it.
 */
final class HybridPlan implements Plan<LocalContext> {
  private final int d;
  private final boolean guaranteed;
  private final long halfPhase;
  private final long censusLength;
  private final Procedure<Node> scheme;
  private final Map<String, Object> constants;

  HybridPlan(Knowledge knowledge) {
    Dilution dilution = Dilution.of(knowledge, knowledge.size());
    d = dilution.pivotal();
    guaranteed = dilution.isGuaranteed();
    int depth = knowledge.granularityDepth();
    Procedure<Node> census =
        new RelayCensus(new PivotalGrid(knowledge.physics().range()), dilution, depth).procedure();
    Procedure<Node> handovers = RelayCensus.handovers(d);
    censusLength = census.length();
    halfPhase = censusLength + handovers.length();
    Procedure<Node> phase =
        sequence(
            Procedure.<Node>silence(halfPhase).named("time division"),
            GenericScheme.changeOfState(),
            census.onlyWhile(Node::isActive),
            handovers.onlyWhile(self -> self.isActive() || isCrowded(self)));
    scheme =
        Procedure.<Node>silence(0)
            .thenForever(phase.named("phase {}"))
            .onHearing(
                Message.class,
                (self, sender, message) ->
                    self.isAsleep() && !self.woken && self.boxOf(sender).equals(self.box),
                (self, sender, message) -> self.woken = true)
            .onlyWhile(self -> !self.isIdle());
    constants = dilution.constants();
    constants.put("electionDepth", depth);
    constants.put("phaseLength", phase.length());
  }

  /** Tells whether a message is sent under the dilution of the pivotal grid. */
  static boolean reachesAllNeighbors(Message message) {
    return !(message instanceof RelayCensus.Table);
  }

  @Override
  public Protocol start(LocalContext context) {
    return new Member(context);
  }

  /** The lesser of the bounds that the two halves give. */
  @Override
  public OptionalLong bound(int eccentricity, int maxDegree) {
    if (!guaranteed) {
      return OptionalLong.empty();
    }
    long byCensus = Math.multiplyExact(2L * eccentricity + 1, halfPhase);
    double slots = (double) eccentricity * (maxDegree + 1.0) * d * d;
    return OptionalLong.of(
        slots >= (double) byCensus
            ? byCensus
            : Math.min(byCensus, roundOfTick(eccentricity * (maxDegree + 1L) * d * d)));
  }

  @Override
  public Map<String, Object> constants() {
    return Collections.unmodifiableMap(constants);
  }

  @Override
  public String describe(long round) {
    return round == 1 ? "the source transmits" : scheme.describe(round - 1);
  }

  private boolean isCrowded(Node station) {
    return station.context.boxMates().size() > halfPhase / ((long) d * d);
  }

  /** The first halves of the phases, put end to end, are the rounds of {@link BoxTdma}: ticks. */
  private long roundOfTick(long tick) {
    return tick + (tick - 1) / halfPhase * halfPhase;
  }

  private long firstTickFrom(long round) {
    long intoPhase = (round - 1) % (2 * halfPhase);
    return (round - 1) / (2 * halfPhase) * halfPhase + Math.min(intoPhase, halfPhase) + 1;
  }

  /** A station that follows the scheme, and takes one slot unless it has been heard without. */
  private final class Member implements Protocol {
    private final Node node;
    private final Protocol inScheme;
    private final BoxSlot slot;
    private final boolean crowded;
    private boolean heardByNeighbors;

    Member(LocalContext context) {
      node = new Node(context);
      inScheme = scheme.runOn(node);
      slot = BoxSlot.amongBoxMates(context, d);
      crowded = isCrowded(node);
    }

    @Override
    public long nextAction(long from) {
      return Math.min(inScheme.nextAction(from), nextSlot(from));
    }

    @Override
    public @Nullable Message act(long round) {
      Message message = inScheme.act(round);
      if (message == null && nextSlot(round) == round) {
        message = Message.PLAIN;
      }
      if (message != null && reachesAllNeighbors(message)) {
        heardByNeighbors = true;
        node.woken = node.isAsleep();
      }
      return message;
    }

    @Override
    public void hear(long round, Station sender, Message message) {
      inScheme.hear(round, sender, message);
    }

    /** By (P), all the neighbours of an idle station are informed, so it needs no slot. */
    private long nextSlot(long from) {
      if (heardByNeighbors || node.isIdle()) {
        return NEVER;
      }
      if (node.context.isSource()) {
        return 1;
      }
      long regular = roundOfTick(slot.next(firstTickFrom(from)));
      return crowded ? regular : Math.min(regular, nextSpareRound(from));
    }

    /**
     * The 20 handovers give a box 40 rounds, which go to its stations in turn. A box that is not
     * crowded never relays, and it makes offers only while it is active.
     */
    private long nextSpareRound(long from) {
      long classes = (long) d * d;
      long start = from - (from - 1) % (2 * halfPhase) + halfPhase + censusLength;
      long first = NEVER;
      for (long turn = slot.offset() / classes;
          turn < 2L * Direction.ALL.size();
          turn += slot.period() / classes) {
        boolean offer = turn % 2 == 0;
        long round =
            start
                + turn / 2 * 2 * classes
                + (offer
                    ? Handover.offerRound(node.box, d)
                    : Handover.relayRound(node.box, Direction.ALL.get((int) (turn / 2)), d));
        if (round >= from && !(offer && node.isActive())) {
          first = Math.min(first, round);
        }
      }
      return first;
    }
  }
}
