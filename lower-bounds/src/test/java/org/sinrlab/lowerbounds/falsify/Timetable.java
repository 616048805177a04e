package org.sinrlab.lowerbounds.falsify;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.observer.Audit;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.problem.Broadcast;
import org.sinrlab.engine.problem.Colouring;
import org.sinrlab.engine.problem.Contention;
import org.sinrlab.engine.problem.LocalBroadcast;
import org.sinrlab.engine.problem.MultiBroadcast;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.Box;

/**
 * The stations of a box take turns, and the boxes take turns under 6-dilution. That is right for
 * every problem at the default physics, unless it is given a flaw.
 */
record Timetable(Flaw flaw, Problem problem) implements LocalAlgorithm {
  Timetable(Flaw flaw) {
    this(flaw, flaw.problem);
  }

  private record Colour(int number) implements Message {}

  @Override
  public String name() {
    return "timetable";
  }

  @Override
  public List<Problem> problems() {
    return List.of(problem);
  }

  @Override
  public boolean isRandomized() {
    return flaw == Flaw.TRIES_TWENTY_RANDOM_ROUNDS;
  }

  @Override
  public boolean toleratesLateStarts(Problem asked) {
    return asked instanceof LocalBroadcast;
  }

  @Override
  public List<Invariant> invariants() {
    return flaw == Flaw.CLAIMS_ONE_SENDER_A_ROUND ? List.of(new OneSender()) : List.of();
  }

  @Override
  public Plan<LocalContext> plan(Knowledge knowledge) {
    return new Plan<>() {
      @Override
      public Protocol start(LocalContext context) {
        return new Member(context);
      }

      @Override
      public OptionalLong bound(int eccentricity, int maxDegree) {
        long cycles = flaw == Flaw.PROMISES_ONE_CYCLE_A_HOP ? 1 : maxDegree + 1;
        return problem instanceof Broadcast
            ? OptionalLong.of(36 * cycles * eccentricity)
            : OptionalLong.empty();
      }
    };
  }

  private static final class OneSender implements Invariant {
    @Override
    public String name() {
      return "one sender";
    }

    @Override
    public Observer watch(Network network, Audit audit) {
      return round ->
          audit.require(
              round.transmissions().size() < 2,
              () ->
                  "station %d was not alone"
                      .formatted(network.station(round.transmissions().get(0).station()).id()));
    }
  }

  private final class Member implements Protocol {
    private final LocalContext context;
    private final Deque<Message> queue = new ArrayDeque<>();
    private final Set<Message> known = new HashSet<>();
    private final BitSet colours = new BitSet();
    private final long offset;
    private final long period;
    private long zero = -1;
    private int heard;

    Member(LocalContext context) {
      this.context = context;
      int d = flaw == Flaw.DILUTES_BY_FOUR ? 4 : 6;
      if (problem instanceof Contention) {
        long id = context.self().id();
        period = flaw == Flaw.CONTENDS_WITH_EIGHT_BITS ? 256 : Long.MAX_VALUE / 2;
        offset = id % period;
      } else if (isRandomized()) {
        period = 1;
        offset = 0;
        queue.addAll(Collections.nCopies(19, Message.PLAIN));
      } else {
        period = (long) d * d * context.boxMates().size();
        offset = d * d * rank() + box().dilutionClass(d);
      }
      if (problem instanceof MultiBroadcast) {
        context.input().ifPresent(packet -> take((Message) packet));
      } else if (flaw != Flaw.IGNORES_LINKS_AT_THE_RANGE || isNeeded()) {
        queue.add(Message.PLAIN);
      }
    }

    private long rank() {
      Station self = context.self();
      Predicate<Station> before =
          switch (flaw) {
            case RANKS_BY_FLOAT_COORDINATES ->
                other -> (float) other.position().x() < (float) self.position().x();
            case HOLDS_IDS_IN_AN_INT -> other -> Math.toIntExact(other.id()) < self.id();
            case REPEATS_A_COLLISION_FOR_EVER -> other -> false;
            default -> other -> other.id() < self.id();
          };
      long rank = context.boxMates().stream().filter(before).count();
      return flaw == Flaw.HAS_ROOM_FOR_TWELVE_A_BOX ? rank % 12 : rank;
    }

    private Box box() {
      Point at = context.self().position();
      return switch (flaw) {
        case ROUNDS_BOXES_TOWARDS_ZERO ->
            new Box((long) (at.x() * Math.sqrt(2)), (long) (at.y() * Math.sqrt(2)));
        case ROUNDS_THE_SIDE_OF_A_BOX ->
            new Box((long) Math.floor(at.x() / 0.7071), (long) Math.floor(at.y() / 0.7071));
        default -> context.grid().box(at);
      };
    }

    private boolean isNeeded() {
      Point at = context.self().position();
      return context.neighbors().stream().anyMatch(other -> other.position().distanceTo(at) < 1);
    }

    private void take(Message packet) {
      if (known.add(packet) && (flaw != Flaw.QUEUES_TWO_PACKETS || queue.size() < 2)) {
        queue.add(packet);
      }
    }

    @Override
    public long nextAction(long from) {
      if (zero < 0) {
        zero = flaw == Flaw.COUNTS_ROUNDS_FROM_ITS_OWN_START ? from - 1 : 0;
      }
      return queue.isEmpty() ? NEVER : from + Math.floorMod(offset + zero - from, period);
    }

    @Override
    public Message act(long round) {
      Message next = flaw == Flaw.REPEATS_A_COLLISION_FOR_EVER ? queue.peek() : queue.poll();
      if (problem instanceof Colouring) {
        context.output(colours.nextClearBit(1));
        return new Colour(colours.nextClearBit(1));
      }
      return isRandomized() && context.random().nextBoolean() ? null : next;
    }

    @Override
    public void hear(long round, Station sender, Message message) {
      if (message instanceof Colour colour) {
        double distance = sender.position().distanceTo(context.self().position());
        if (flaw != Flaw.FORGETS_FAR_COLOURS || distance < 0.99999) {
          colours.set(colour.number());
        }
      } else if (problem instanceof MultiBroadcast) {
        take(message);
      } else if (flaw == Flaw.STAYS_SILENT_AFTER_HEARING_FIVE && ++heard == 5) {
        queue.clear();
      }
    }
  }
}
