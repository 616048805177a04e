import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;

/** The README's script, examples/scripts/Slots.java, as a protocol. */
public final class SlotsAsProtocol implements LocalAlgorithm {
  @Override
  public Plan<LocalContext> plan(Knowledge knowledge) {
    return me ->
        new Protocol() {
          long due;

          @Override
          public long nextAction(long from) {
            if (due == 0) {
              long boxClass = me.grid().box(me.self().position()).dilutionClass(4);
              long slot = 16L * me.boxMates().indexOf(me.self()) + boxClass;
              due = from + Math.floorMod(slot - from, 16L * me.boxMates().size());
            }
            return from <= due ? due : NEVER;
          }

          @Override
          public Message act(long round) {
            return round == due ? Message.PLAIN : null;
          }
        };
  }
}
