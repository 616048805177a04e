import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.script.Script;

/** A broadcast by time division whose 16 classes of boxes are too few, as falsify shows. */
public final class Slots implements LocalAlgorithm {
  @Override
  public Plan<LocalContext> plan(Knowledge knowledge) {
    return Script.of(
        (me, radio) -> {
          long boxClass = me.grid().box(me.self().position()).dilutionClass(4);
          long slot = 16L * me.boxMates().indexOf(me.self()) + boxClass;
          radio.sleep(Math.floorMod(slot - radio.round(), 16L * me.boxMates().size()));
          radio.transmit(Message.PLAIN);
        });
  }
}
