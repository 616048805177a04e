// Ten flawed algorithms that were written before the search was tuned. Each public nested class is a plugin.
import java.util.*;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.*;
import org.sinrlab.engine.algorithm.*;
import org.sinrlab.engine.blocks.*;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.problem.*;
import org.sinrlab.model.*;

public final class MoreFlawed {
  /** The rounds of a station: its rank among its box's stations, under d-dilution. */
  static LongUnaryOperator turns(LocalContext me, int d, long rank) {
    long own = rank * d * d + me.grid().box(me.self().position()).dilutionClass(d);
    long period = (long) me.boxMates().size() * d * d;
    return from -> from + Math.floorMod(own - from, period);
  }

  static LongUnaryOperator turns(LocalContext me, int d) { return turns(me, d, me.boxMates().indexOf(me.self())); }

  /** Transmits in its turns for as long as it has something to say, by default once. */
  static class Speaker implements Protocol {
    final LongUnaryOperator turns;
    int left = 1;
    Speaker(LongUnaryOperator turns) { this.turns = turns; }
    public long nextAction(long from) { return left > 0 ? turns.applyAsLong(from) : NEVER; }
    public Message act(long round) {
      if (nextAction(round) != round) return null;
      left--;
      return say();
    }
    Message say() { return Message.PLAIN; }
  }

  abstract static class Timetable implements LocalAlgorithm {
    public Set<Global> needs(Arguments arguments) { return Set.of(Global.SIZE); }
    Physics assumed(Physics real) { return real; }
    Protocol station(LocalContext me, int d) { return new Speaker(turns(me, d)); }
    OptionalLong promise(Network network, int d) { return OptionalLong.empty(); }
    public Plan<LocalContext> plan(Knowledge k) {
      int d = Dilution.tight(assumed(k.physics()), k.size()).pivotal();
      return new Plan<>() {
        public Protocol start(LocalContext me) { return station(me, d); }
        public OptionalLong bound(Network network) { return promise(network, d); }
      };
    }
  }

  /** Physics: its dilution leaves out the threshold. */
  public static final class ForgetsBeta extends Timetable {
    Physics assumed(Physics p) { return new Physics(p.alpha(), 1, p.epsilon(), p.range()); }
  }

  /** Physics: it takes the path loss to be at least 3. */
  public static final class CubicLoss extends Timetable {
    Physics assumed(Physics p) { return new Physics(Math.max(3, p.alpha()), p.beta(), p.epsilon(), p.range()); }
  }

  /** Settings: the packets that it has seen are the bits of an int. */
  public static final class PacketMask extends Timetable {
    public List<Problem> problems() { return List.of(new MultiBroadcast()); }
    Protocol station(LocalContext me, int d) {
      Deque<Message> queue = new ArrayDeque<>();
      Speaker speaker = new Speaker(turns(me, d)) {
        int seen;
        public void hear(long round, Station sender, Message m) {
          int bit = 1 << ((MultiBroadcast.Packet) m).number();
          if ((seen & bit) == 0) { seen |= bit; queue.add(m); left++; }
        }
        Message say() { return queue.remove(); }
      };
      speaker.left = 0;
      me.input().ifPresent(packet -> speaker.hear(0, me.self(), (Message) packet));
      return speaker;
    }
  }

  /** Probability: ten tries at 1/n fail about 1 % of the time, which is above 1/n from n = 100 on. */
  public static final class TenTries implements AdHocAlgorithm {
    public boolean isRandomized() { return true; }
    public List<Problem> problems() { return List.of(new Contention()); }
    public Set<Global> needs(Arguments arguments) { return Set.of(Global.SIZE); }
    public Plan<StationContext> plan(Knowledge k) {
      return me -> {
        TreeSet<Long> rounds = new TreeSet<>(Set.of(Protocol.NEVER));
        for (long round = 1; round <= 10; round++) if (me.random().nextInt(k.size()) == 0) rounds.add(round);
        Speaker speaker = new Speaker(rounds::ceiling);
        speaker.left = 10;
        return speaker;
      };
    }
  }

  /** Termination: a station with four or more box mates yields its turn until it has heard two stations. */
  public static final class AfterYou extends Timetable {
    Protocol station(LocalContext me, int d) {
      return new Speaker(turns(me, d)) {
        int heard;
        public void hear(long round, Station sender, Message m) { heard++; }
        Message say() {
          if (me.isSource() || me.boxMates().size() < 5 || heard > 1) return Message.PLAIN;
          left++;
          return null;
        }
      };
    }
  }

  record Depth(int hops) implements Message {}

  /** Growth: it waits a turn for each hop so far, which takes D^2, and claims 5000 D (Delta + 1) d^2. */
  public static final class SlowsDown extends Timetable {
    OptionalLong promise(Network n, int d) { return OptionalLong.of(5000L * n.eccentricity() * (n.maxDegree() + 1) * d * d); }
    Protocol station(LocalContext me, int d) {
      LongUnaryOperator turns = turns(me, d);
      long[] earliest = {0};
      return new Speaker(from -> turns.applyAsLong(Math.max(from, earliest[0]))) {
        int hops;
        public void hear(long round, Station sender, Message m) {
          if (me.isSource() || hops > 0) return;
          hops = ((Depth) m).hops() + 1;
          earliest[0] = round + (long) hops * d * d;
        }
        Message say() { return new Depth(hops); }
      };
    }
  }

  /** Isolation: stations look up their neighbours' colours in a static table, and send nothing of them. */
  public static final class StaticPalette extends Timetable {
    static final ThreadLocal<Map<Long, Integer>> COLOURS = ThreadLocal.withInitial(ConcurrentHashMap::new);
    public List<Problem> problems() { return List.of(new Colouring()); }
    public Plan<LocalContext> plan(Knowledge k) { COLOURS.get().clear(); return super.plan(k); }
    Protocol station(LocalContext me, int d) {
      return new Speaker(turns(me, d)) {
        Message say() {
          BitSet taken = new BitSet();
          me.neighbors().forEach(other -> taken.set(COLOURS.get().getOrDefault(other.id(), 0)));
          COLOURS.get().put(me.self().id(), taken.nextClearBit(1));
          me.output(taken.nextClearBit(1));
          return Message.PLAIN;
        }
      };
    }
  }

  /** IDs: the stations of a box are ranked by their IDs modulo 1,000,003. */
  public static final class PrimeRank extends Timetable {
    public List<Problem> problems() { return List.of(new LocalBroadcast()); }
    Protocol station(LocalContext me, int d) {
      long own = me.self().id() % 1_000_003;
      return new Speaker(turns(me, d, me.boxMates().stream().filter(s -> s.id() % 1_000_003 < own).count()));
    }
  }

  /** Crowds: the rank is kept in one byte. */
  public static final class ByteRank extends Timetable {
    Protocol station(LocalContext me, int d) { return new Speaker(turns(me, d, me.boxMates().indexOf(me.self()) & 0xFF)); }
  }

  /** Late starts: the round is kept in an int. */
  public static final class IntClock extends Timetable {
    public List<Problem> problems() { return List.of(new LocalBroadcast()); }
    public boolean toleratesLateStarts(Problem problem) { return true; }
    Protocol station(LocalContext me, int d) {
      LongUnaryOperator turns = turns(me, d);
      return new Speaker(from -> turns.applyAsLong((int) from));
    }
  }
}
