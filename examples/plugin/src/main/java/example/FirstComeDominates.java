package example;

import java.util.List;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.script.Script;

/** The IDs take a round each. A station that has heard no dominator by its turn becomes one. */
public final class FirstComeDominates implements AdHocAlgorithm {
  @Override
  public String name() {
    return "first-come";
  }

  @Override
  public List<Problem> problems() {
    return List.of(new DominatingSet());
  }

  @Override
  public boolean needsCoordinates() {
    return false;
  }

  @Override
  public Plan<StationContext> plan(Knowledge knowledge) {
    return Script.of(
        (me, radio) -> {
          boolean joins = radio.listenFor(heard -> true, me.self().id() - 1).isEmpty();
          me.output(joins);
          if (joins) {
            radio.transmit(Message.PLAIN);
          }
        });
  }
}
