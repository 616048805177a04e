import java.util.*;
import org.sinrlab.engine.algorithm.*;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.local.BoxTdma;
import org.sinrlab.model.*;

/** Box TDMA that promises one round a hop. */
public final class Hasty implements LocalAlgorithm {
  public Set<Global> needs(Arguments arguments) { return Set.of(Global.SIZE); }
  public List<org.sinrlab.engine.plugin.Parameter<?>> parameters() { return new BoxTdma().parameters(); }
  public Plan<LocalContext> plan(Knowledge knowledge) {
    Plan<LocalContext> right = new BoxTdma().plan(knowledge);
    return new Plan<>() {
      public Protocol start(LocalContext me) { return right.start(me); }
      public OptionalLong bound(Network network) { return OptionalLong.of(network.eccentricity()); }
    };
  }
}
