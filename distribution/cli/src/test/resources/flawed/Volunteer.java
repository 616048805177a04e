import java.util.Set;
import org.sinrlab.engine.algorithm.*;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.script.*;

/**
 * Round robin, in which a station keeps quiet if it knows an informed neighbour with a lower ID that
 * reaches all that it does. That is right until such a neighbour crashes before its turn.
 */
public class Volunteer implements LocalAlgorithm {
  public Set<Global> needs(Arguments arguments) {
    return Set.of(Global.ID_SPACE);
  }

  public Plan<LocalContext> plan(Knowledge knowledge) {
    long period = knowledge.idSpace();
    var physics = knowledge.physics();
    return Script.of((me, radio) -> {
      boolean covered = radio.wokenBy().stream().anyMatch(heard -> me.neighbors().stream().anyMatch(other ->
          other.id() < me.self().id()
              && physics.inRange(other.position(), heard.sender().position())
              && me.neighbors().stream().allMatch(third -> physics.inRange(other.position(), third.position()))));
      if (!covered) {
        radio.sleep(Math.floorMod(me.self().id() - radio.round(), period));
        radio.transmit(Message.PLAIN);
      }
    });
  }
}
