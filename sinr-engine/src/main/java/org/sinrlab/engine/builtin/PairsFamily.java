package org.sinrlab.engine.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.NetworkFamily;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;

/**
 * The family {@code pairs}: links, in which station 2k − 1 sends to 2k. It need not be connected.
 */
public final class PairsFamily implements NetworkFamily {
  private static final Parameter<String> LAYOUT =
      Parameter.choice("layout", "scattered links, or each around the next", "random", "nested")
          .withDefault("random");
  private static final Parameter<Double> SIDE =
      Parameter.real(
          "side",
          "of the square that holds random senders; without it, for 2 a square unit",
          1e-6,
          1e9);
  private static final Parameter<Double> SHORTEST =
      Parameter.real("shortest", "the least length of a random link; the most is 1", 1e-6, 0.999)
          .withDefault(0.2);
  private static final Parameter<Double> RATIO =
      Parameter.real("ratio", "of the lengths of two nested links in a row", 1.01, 1000)
          .withDefault(2.0);

  /** Keeps a link in range although its ends are rounded. */
  private static final double LONGEST = 1 - 1e-6;

  @Override
  public String name() {
    return "pairs";
  }

  @Override
  public String description() {
    return "links, in which station 2k - 1 sends to 2k";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Families.SIZE, LAYOUT, SIDE, SHORTEST, RATIO);
  }

  @Override
  public Network generate(Arguments arguments, Physics physics, long seed) {
    int n = arguments.get(Families.SIZE);
    if (n % 2 == 1) {
      throw new InputException("pairs need an even number of stations, not " + n);
    }
    boolean nested = arguments.get(LAYOUT).equals("nested");
    double ratio = arguments.get(RATIO);
    if (nested && StrictMath.pow(ratio, n / 2.0) > 1e290) {
      throw new InputException(
          n / 2 + " nested links would be too short for doubles; choose fewer, or a smaller ratio");
    }
    double side = arguments.find(SIDE).orElse(Math.sqrt(n / 4.0));
    double shortest = arguments.get(SHORTEST);
    SplittableRandom random = new SplittableRandom(seed);
    List<Station> stations = new ArrayList<>();
    for (int id = 1; id < n; id += 2) {
      if (nested) {
        double half = StrictMath.pow(ratio, (1 - id) / 2.0) / 2;
        stations.add(new Station(id, -half, 0));
        stations.add(new Station(id + 1L, half, 0));
      } else {
        double x = random.nextDouble(side);
        double y = random.nextDouble(side);
        double length = random.nextDouble(shortest, LONGEST);
        double angle = random.nextDouble(2 * Math.PI);
        stations.add(new Station(id, x, y));
        stations.add(
            new Station(
                id + 1L, x + length * StrictMath.cos(angle), y + length * StrictMath.sin(angle)));
      }
    }
    return Network.of(Deployment.of(stations), physics);
  }
}
