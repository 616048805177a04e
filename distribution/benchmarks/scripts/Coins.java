import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.script.Script;

/** One algorithm, twice: a station tosses a coin in each of 300 rounds, and transmits on heads. */
public class Coins {
  static final int ROUNDS = 300;

  /** It reads what it hears in every round, as most algorithms do. */
  public static class AsScript implements AdHocAlgorithm {
    @Override
    public boolean isRandomized() {
      return true;
    }

    @Override
    public Plan<StationContext> plan(Knowledge knowledge) {
      return Script.of(
          (me, radio) -> {
            int heard = 0;
            for (int i = 0; i < ROUNDS; i++) {
              if (me.random().nextInt(32) == 0) {
                radio.transmit(Message.PLAIN);
              } else if (!radio.listen(1).isEmpty()) {
                heard++;
              }
            }
          });
    }
  }

  /** The same run, with the same fingerprint. */
  public static class AsProtocol implements AdHocAlgorithm {
    @Override
    public boolean isRandomized() {
      return true;
    }

    @Override
    public Plan<StationContext> plan(Knowledge knowledge) {
      return me ->
          new Protocol() {
            int left = ROUNDS;

            @Override
            public long nextAction(long from) {
              return left > 0 ? from : NEVER;
            }

            @Override
            public Message act(long round) {
              return left-- > 0 && me.random().nextInt(32) == 0 ? Message.PLAIN : null;
            }
          };
    }
  }
}
