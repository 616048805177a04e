package example.physics;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Link;
import org.sinrlab.model.links.Capacity;
import org.sinrlab.model.links.Links;
import org.sinrlab.model.links.Power;

/** How far is a greedy rule of one's own from the largest set of links that succeed at once? */
public final class GreedyOrOptimal {
  /** Compares the two on 60 random links, under each fixed power. */
  public static void main(String[] args) {
    SplittableRandom random = new SplittableRandom(1);
    List<Station> stations = new ArrayList<>();
    for (int id = 1; id < 120; id += 2) {
      double x = random.nextDouble(5);
      double y = random.nextDouble(5);
      stations.add(new Station(id, x, y));
      stations.add(
          new Station(id + 1L, x + random.nextDouble(-0.7, 0.7), y + random.nextDouble(-0.7, 0.7)));
    }
    Network network = Network.of(Deployment.of(stations), Physics.DEFAULT);
    for (Power power : List.of(Power.UNIFORM, Power.LINEAR, Power.SQRT)) {
      Links links = Links.paired(network, power);
      Capacity best = links.optimum(Duration.ofMinutes(1));
      System.out.printf(
          Locale.ROOT,
          "%s: my rule takes %d links, and the %s is %d%n",
          power,
          myRule(links).size(),
          best.isOptimal() ? "optimum" : "best set found",
          best.size());
    }
  }

  /** Takes the links that suffer least first, each if all then still succeed. */
  private static List<Link> myRule(Links links) {
    List<Link> order = new ArrayList<>(links.all());
    order.sort(
        Comparator.comparingDouble(
            on ->
                links.all().stream()
                    .mapToDouble(from -> Math.min(1, links.affectance(from, on)))
                    .sum()));
    List<Link> taken = new ArrayList<>();
    for (Link link : order) {
      taken.add(link);
      if (!links.isFeasible(taken)) {
        taken.remove(link);
      }
    }
    return taken;
  }
}
