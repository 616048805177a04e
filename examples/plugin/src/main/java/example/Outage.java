package example;

import java.util.List;
import java.util.SplittableRandom;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.fault.Effect;
import org.sinrlab.engine.fault.Fault;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;

/** A fault: the power fails, and all stations around a random one stop in the same round. */
public final class Outage implements Fault {
  private static final Parameter<Double> RADIUS =
      Parameter.real("radius", "of the outage, in ranges", 0, 1000).withDefault(1.0);
  private static final Parameter<Long> ROUND =
      Parameter.whole("round", "in which it begins", 1, Long.MAX_VALUE).withDefault(1L);

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(RADIUS, ROUND);
  }

  @Override
  public Effect effect(Scenario scenario, Arguments arguments, long seed) {
    Network network = scenario.network();
    Point centre = network.station(new SplittableRandom(seed).nextInt(network.size())).position();
    double radius = arguments.get(RADIUS) * network.physics().range();
    long round = arguments.get(ROUND);
    return new Effect() {
      @Override
      public long crashRound(int station) {
        return network.station(station).position().isWithin(radius, centre)
            ? round
            : Protocol.NEVER;
      }
    };
  }
}
