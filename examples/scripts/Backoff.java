import java.util.HashSet;
import java.util.Set;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.script.Script;
import org.sinrlab.model.Station;

/** A broadcast that backs off until each neighbour has acknowledged it, by passing it on. */
public final class Backoff implements LocalAlgorithm {
  @Override
  public boolean isRandomized() {
    return true;
  }

  @Override
  public Plan<LocalContext> plan(Knowledge knowledge) {
    return Script.of(
        (me, radio) -> {
          Set<Station> silent = new HashSet<>(me.neighbors());
          radio.wokenBy().ifPresent(heard -> silent.remove(heard.sender()));
          for (long window = 2; window == 2 || (!silent.isEmpty() && window < 1e9); window *= 2) {
            radio.listen(me.random().nextLong(window)).forEach(ack -> silent.remove(ack.sender()));
            radio.transmit(Message.PLAIN);
          }
        });
  }
}
