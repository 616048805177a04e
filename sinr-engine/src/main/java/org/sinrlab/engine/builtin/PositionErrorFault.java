package org.sinrlab.engine.builtin;

import java.util.function.IntFunction;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.fault.Effect;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.support.Draws;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;

/** The fault {@code position-error}. A believed place is uniform in a disc around the true one. */
public final class PositionErrorFault extends BuiltInFault {
  private static final Parameter<Double> RADIUS =
      Parameter.real("radius", "the largest error, in ranges", 0, 1000);
  private static final Parameter<Double> DX =
      Parameter.real("dx", "that one station's error in x, in ranges", -1000, 1000);
  private static final Parameter<Double> DY =
      Parameter.real("dy", "its error in y, in ranges", -1000, 1000);

  /** For the service loader. */
  public PositionErrorFault() {
    super(
        "position-error",
        "stations believe, and tell others, a wrong place",
        RADIUS,
        STATION,
        DX,
        DY);
  }

  @Override
  public Effect effect(Scenario scenario, Arguments arguments, long seed) {
    Network network = scenario.network();
    IntFunction<Point> errors;
    if (arguments.find(STATION).isPresent()) {
      refuse(arguments, "station; use dx and dy", RADIUS);
      int affected = station(network, arguments);
      Point error = new Point(arguments.find(DX).orElse(0.0), arguments.find(DY).orElse(0.0));
      errors = station -> station == affected ? error : new Point(0, 0);
    } else {
      double radius = arguments.get(RADIUS);
      refuse(arguments, "radius", DX, DY);
      errors =
          station -> {
            long own = Draws.mix(seed, network.deployment().id(station));
            double length = radius * Math.sqrt(Draws.unit(own, 0));
            double angle = 2 * Math.PI * Draws.unit(own, 1);
            return new Point(length * StrictMath.cos(angle), length * StrictMath.sin(angle));
          };
    }
    double range = network.physics().range();
    return new Effect() {
      @Override
      public Point believedPosition(int station, Point position) {
        Point error = errors.apply(station);
        return new Point(position.x() + range * error.x(), position.y() + range * error.y());
      }
    };
  }
}
