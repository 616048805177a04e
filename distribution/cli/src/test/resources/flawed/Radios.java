import java.util.List;
import java.util.Set;
import org.sinrlab.engine.algorithm.*;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.problem.*;
import org.sinrlab.engine.script.*;

/** A mistake with each ability, and one with strong links. */
public class Radios {
  abstract static class Base implements AdHocAlgorithm {
    public List<Problem> problems() {
      return List.of(new LocalBroadcast());
    }

    public Set<Ability> abilities() {
      return Set.of(Ability.values());
    }

    public Set<Global> needs(Arguments arguments) {
      return Set.of(Global.ID_SPACE);
    }
  }

  /** Saves a hundredth of the power, and so misses the neighbours at the very range. */
  public static class Thrifty extends Base {
    public Plan<StationContext> plan(Knowledge knowledge) {
      return Script.of((me, radio) -> {
        radio.sleep(me.self().id());
        radio.transmit(Message.PLAIN.atPower(0.99));
      });
    }
  }

  /** Takes the signal of a neighbour at the range for twice what it is. */
  public static class HardOfHearing extends Base {
    public List<Problem> problems() {
      return List.of(new IndependentSet());
    }

    public Plan<StationContext> plan(Knowledge knowledge) {
      double atRange = (1 + knowledge.physics().epsilon()) * knowledge.physics().beta();
      return Script.of((me, radio) -> {
        boolean joins = !radio.sense(2 * atRange, me.self().id()).busy();
        me.output(joins);
        if (joins) {
          radio.transmit(Message.PLAIN);
        }
      });
    }
  }

  /** Gives up after as many tries as its ID has bits, acknowledged or not. */
  public static class Impatient extends Base {
    public Plan<StationContext> plan(Knowledge knowledge) {
      return Script.of((me, radio) -> {
        for (long bits = me.self().id(); bits > 0; bits /= 2) {
          if (bits % 2 == 0) {
            radio.sleep(1);
          } else if (radio.transmitAndConfirm(Message.PLAIN)) {
            return;
          }
        }
      });
    }
  }

  /** Right among weak devices. On strong links, it yields to members that are no neighbours. */
  public static class Credulous extends Base {
    public List<Problem> problems() {
      return List.of(new IndependentSet());
    }

    public Set<Model> models() {
      return Set.of(Model.values());
    }

    public Plan<StationContext> plan(Knowledge knowledge) {
      return Script.of((me, radio) -> {
        boolean joins = radio.listenFor(any -> true, me.self().id()).isEmpty();
        me.output(joins);
        if (joins) {
          radio.transmit(Message.PLAIN);
        }
      });
    }
  }
}
