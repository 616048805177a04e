package example;

import java.util.Set;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.procedure.Procedure;

/** The source transmits. Then the IDs take the rounds in turn, for one cycle a hop. */
public final class Example implements AdHocAlgorithm {
  @Override
  public String name() {
    return "example";
  }

  @Override
  public Set<Global> needs(Arguments arguments) {
    return Set.of(Global.ID_SPACE, Global.ECCENTRICITY);
  }

  @Override
  public Plan<StationContext> plan(Knowledge knowledge) {
    Procedure<StationContext> send = Procedure.transmit(station -> Message.PLAIN);
    Procedure<StationContext> cycle =
        send.diluted(knowledge.idSpace(), station -> station.self().id() - 1);
    Procedure<StationContext> program =
        Procedure.sequence(
            send.onlyWhile(StationContext::isSource), cycle.repeated(knowledge.eccentricity()));
    return program::runOn;
  }
}
