import java.util.List;
import java.util.Set;
import org.sinrlab.engine.algorithm.Ability;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.problem.LocalBroadcast;
import org.sinrlab.engine.problem.Problem;

/** ALOHA for a local broadcast: plain, with random powers, and with every listener sensing. */
public class Radios {
  /** Each station transmits in a round with probability 1/32. Silence is skipped. */
  public static class Plain implements AdHocAlgorithm {
    @Override
    public boolean isRandomized() {
      return true;
    }

    @Override
    public List<Problem> problems() {
      return List.of(new LocalBroadcast());
    }

    @Override
    public Plan<StationContext> plan(Knowledge knowledge) {
      return me -> {
        begin(me);
        return new Protocol() {
          private long next = pause(me);

          @Override
          public long nextAction(long from) {
            return next;
          }

          @Override
          public Message act(long round) {
            if (round < next) {
              return null;
            }
            next = round + pause(me);
            return message(me);
          }
        };
      };
    }

    void begin(StationContext me) {}

    Message message(StationContext me) {
      return Message.PLAIN;
    }

    private static long pause(StationContext me) {
      return 1 + (long) (Math.log(1 - me.random().nextDouble()) / Math.log(31.0 / 32));
    }
  }

  /** Each transmission has a power from 0.5 to 2, uniform in dB. */
  public static class Powers extends Plain {
    @Override
    public Set<Ability> abilities() {
      return Set.of(Ability.POWER);
    }

    @Override
    Message message(StationContext me) {
      return Message.PLAIN.atPower(Math.pow(2, me.random().nextDouble(-1, 1)));
    }
  }

  /** The threshold is about the median of what a listener receives, where verdicts are hardest. */
  public static class Sensing extends Plain {
    @Override
    public Set<Ability> abilities() {
      return Set.of(Ability.SENSING);
    }

    @Override
    void begin(StationContext me) {
      me.sense(4);
    }
  }
}
