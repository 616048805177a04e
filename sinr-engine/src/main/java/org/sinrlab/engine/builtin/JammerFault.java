package org.sinrlab.engine.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.fault.Effect;
import org.sinrlab.engine.fault.Jammer;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.support.Draws;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/** The fault {@code jammer}. */
public final class JammerFault extends BuiltInFault {
  private static final Parameter<Double> X =
      Parameter.real(
          "x",
          "where it stands, in the network's units; without it, in range of a random station",
          -1e300,
          1e300);
  private static final Parameter<Double> Y = Parameter.real("y", "goes with x", -1e300, 1e300);
  private static final Parameter<Integer> COUNT =
      Parameter.integer("count", "how many stand at random places; without it, 1", 0, 100_000);
  private static final Parameter<Double> POWER =
      Parameter.real("power", "where a station's is 1", 1e-30, 1e30).withDefault(1.0);
  private static final Parameter<String> MODE =
      Parameter.choice(
              "mode", "in random rounds, or when somebody near transmits", "random", "reactive")
          .withDefault("random");
  private static final Parameter<Double> SHARE =
      Parameter.real(
          "share", "of those rounds that it jams; without it, 0.5, or 1 if reactive", 0, 1);
  private static final Parameter<Long> BUDGET =
      Parameter.whole(
          "budget", "the most rounds that a reactive one jams; without it, 100", 0, Long.MAX_VALUE);
  private static final Parameter<Double> REACH =
      Parameter.real("reach", "what is near for a reactive one, in ranges; without it, 1", 0, 1e6);

  /** For the service loader. */
  public JammerFault() {
    super(
        "jammer",
        "transmitters that are no stations interfere",
        X,
        Y,
        COUNT,
        POWER,
        MODE,
        SHARE,
        BUDGET,
        REACH);
  }

  @Override
  public Effect effect(Scenario scenario, Arguments arguments, long seed) {
    Network network = scenario.network();
    List<Jammer> jammers = new ArrayList<>();
    for (int k = 0; k < arguments.find(COUNT).orElse(1); k++) {
      long own = Draws.mix(seed, k);
      jammers.add(
          new Noise(place(network, arguments, own), arguments, network.physics().range(), own));
    }
    if (arguments.find(X).isPresent()) {
      refuse(arguments, "a place; repeat the fault for more jammers", COUNT);
    }
    return new Effect() {
      @Override
      public List<Jammer> jammers() {
        return jammers;
      }
    };
  }

  private static Point place(Network network, Arguments arguments, long seed) {
    if (arguments.find(X).isPresent() || arguments.find(Y).isPresent()) {
      return new Point(arguments.get(X), arguments.get(Y));
    }
    SplittableRandom random = new SplittableRandom(seed);
    Point near = network.station(random.nextInt(network.size())).position();
    double distance = network.physics().range() * Math.sqrt(1 - random.nextDouble());
    double angle = random.nextDouble(2 * Math.PI);
    return new Point(
        near.x() + distance * StrictMath.cos(angle), near.y() + distance * StrictMath.sin(angle));
  }

  private static final class Noise implements Jammer {
    private final Point position;
    private final double power;
    private final boolean reactive;
    private final double share;
    private final double reach;
    private final long seed;
    private long budget;

    Noise(Point position, Arguments arguments, double range, long seed) {
      this.position = position;
      this.seed = seed;
      power = arguments.get(POWER);
      reactive = arguments.get(MODE).equals("reactive");
      share = arguments.find(SHARE).orElse(reactive ? 1 : 0.5);
      reach = range * arguments.find(REACH).orElse(1.0);
      budget = arguments.find(BUDGET).orElse(100L);
      if (!reactive) {
        refuse(arguments, "the random mode; add mode=reactive", BUDGET, REACH);
      }
    }

    @Override
    public Point position() {
      return position;
    }

    @Override
    public double power() {
      return power;
    }

    @Override
    public boolean jams(long round, List<Station> transmitters) {
      boolean willing = Draws.unit(seed, round) < share;
      if (!reactive || !willing) {
        return willing;
      }
      boolean jams =
          budget > 0
              && transmitters.stream().anyMatch(each -> each.position().isWithin(reach, position));
      budget -= jams ? 1 : 0;
      return jams;
    }

    @Override
    public long nextUnprompted(long from) {
      return reactive || share == 0 ? Protocol.NEVER : from;
    }
  }
}
