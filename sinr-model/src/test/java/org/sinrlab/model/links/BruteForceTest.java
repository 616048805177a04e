package org.sinrlab.model.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Channels;
import org.sinrlab.model.channel.Link;

/** Holds every answer to a judge of its own that tries all subsets. */
class BruteForceTest {
  private static final int INSTANCES = 100;

  @ParameterizedTest
  @EnumSource(Power.class)
  void agreesOnNetworks(Power power) {
    SplittableRandom random = new SplittableRandom(1);
    int greedyMisses = 0;
    for (int time = 0; time < INSTANCES; time++) {
      Physics physics = new Physics(2 + time % 5 / 2.0, 1 + time % 3 / 2.0, 0.5, 1);
      Network plain = Instances.pairs(8, random.nextDouble(1, 4), physics, random);
      Network network = time % 4 == 0 ? plain.withPowers(Map.of(1L, 3.0, 5L, 1.5)) : plain;
      List<Link> all = new ArrayList<>(Links.paired(network, power).all());
      all.add(new Link(3, 2));
      Gains gains = Instances.gainsOf(network);
      Links links = Links.of(network, all, power);
      double atRange = (1 + physics.epsilon()) * physics.beta();
      List<Slot> slots = check(links, gains, physics.beta(), power, atRange);
      Channel channel = Channels.opportunistic(network);
      assertThat(slots).allMatch(slot -> Instances.delivers(channel, slot));
      greedyMisses += slots.get(0).links().size() - slots.get(1).links().size();
    }
    assertThat(greedyMisses).as("so the search had work to do").isPositive();
  }

  @ParameterizedTest
  @EnumSource(Power.class)
  void agreesOnTablesOfGains(Power power) {
    SplittableRandom random = new SplittableRandom(2);
    for (int time = 0; time < INSTANCES; time++) {
      Map<Link, Double> table = new HashMap<>();
      Set<Link> all = new LinkedHashSet<>();
      while (table.size() < 20 + time) {
        int sender = random.nextInt(14);
        Link pair = new Link(sender, (sender + random.nextInt(1, 14)) % 14);
        if (all.size() < 9) {
          all.add(pair);
        }
        table.put(pair, Math.pow(10, random.nextDouble(2) + (all.contains(pair) ? 0.5 : -0.5)));
      }
      Gains gains = Instances.gains(14, table);
      double weakest = all.stream().mapToDouble(table::get).min().orElseThrow();
      check(Links.of(gains, 2, List.copyOf(all), power), gains, 2, power, weakest);
    }
  }

  /** At these physics, one sender at a whole distance can take just all that a link bears. */
  @ParameterizedTest
  @EnumSource(names = {"UNIFORM", "LINEAR"})
  void agreesWithTheChannelOnLatticesWithTies(Power power) {
    SplittableRandom random = new SplittableRandom(7);
    Physics physics = new Physics(2, 2, 1, 2);
    int ties = 0;
    for (int time = 0; time < 15; time++) {
      int[] places = random.ints(0, 36).distinct().limit(24).toArray();
      List<Station> stations =
          IntStream.range(0, 24)
              .mapToObj(k -> new Station(k + 1L, Math.floorDiv(places[k], 6), places[k] % 6))
              .toList();
      Network network = Network.of(Deployment.of(stations), physics);
      List<Link> all =
          IntStream.range(0, 24)
              .filter(k -> network.neighbors(k).length > 0)
              .limit(7)
              .mapToObj(k -> new Link(k, network.neighbors(k)[0]))
              .toList();
      Links links = Links.of(network, all, power);
      Channel channel = Channels.opportunistic(network);
      ToDoubleFunction<Link> linear =
          link ->
              Math.rint(
                      Math.pow(
                          stations
                              .get(link.sender())
                              .position()
                              .distanceTo(stations.get(link.receiver()).position()),
                          2))
                  / 4;
      int largest = 0;
      for (int mask = 1; mask < 1 << all.size(); mask++) {
        List<Link> set = BitSet.valueOf(new long[] {mask}).stream().mapToObj(all::get).toList();
        List<Double> powers =
            set.stream()
                .map(link -> power == Power.UNIFORM ? 1 : linear.applyAsDouble(link))
                .toList();
        boolean delivered = Instances.delivers(channel, new Slot(set, powers));
        assertThat(links.isFeasible(set)).isEqualTo(delivered);
        largest = delivered ? Math.max(largest, set.size()) : largest;
        for (Link on : set) {
          double load = set.stream().mapToDouble(from -> links.affectance(from, on)).sum();
          ties += delivered && Math.abs(load - 1) < 1e-12 ? 1 : 0;
        }
      }
      Capacity optimum = links.optimum(Duration.ofMinutes(1));
      assertThat(List.of(optimum.size(), optimum.upperBound())).containsOnly(largest);
    }
    assertThat(ties).isPositive();
  }

  /** Returns the optimum, the greedy set, and then the slots of the schedule. */
  private static List<Slot> check(
      Links links, Gains gains, double beta, Power power, double atRange) {
    double exponent = power == Power.LINEAR ? 1 : power == Power.SQRT ? 0.5 : 0;
    ToDoubleFunction<Link> rule =
        link -> Math.pow(atRange / gains.strength(link.sender(), link.receiver()), exponent);
    int n = links.all().size();
    int largest = 0;
    int[] fewestSlots = new int[1 << n];
    List<Integer> feasible = new ArrayList<>();
    for (int mask = 1; mask < 1 << n; mask++) {
      List<Link> set =
          BitSet.valueOf(new long[] {mask}).stream().mapToObj(links.all()::get).toList();
      Optional<double[]> powers =
          !Instances.areDisjoint(set)
              ? Optional.empty()
              : power == Power.BEST
                  ? Instances.leastPowers(gains, beta, set)
                  : Optional.of(set.stream().mapToDouble(rule).toArray())
                      .filter(fixed -> serves(gains, beta, set, fixed));
      if (mask % 17 == 0) {
        Optional<Slot> served = links.serve(set);
        assertThat(served.isPresent()).isEqualTo(powers.isPresent());
        for (int k = 0; powers.isPresent() && k < set.size(); k++) {
          assertThat(served.orElseThrow().powers().get(k) / powers.get()[k])
              .isCloseTo(1, within(1e-8));
        }
      }
      if (powers.isPresent()) {
        largest = Math.max(largest, set.size());
        feasible.add(mask);
      }
      fewestSlots[mask] = n;
      for (int slot : feasible) {
        if ((slot & mask) == slot) {
          fewestSlots[mask] = Math.min(fewestSlots[mask], 1 + fewestSlots[mask ^ slot]);
        }
      }
    }
    Capacity optimum = links.optimum(Duration.ofMinutes(1));
    assertThat(List.of(optimum.size(), optimum.upperBound())).containsOnly(largest);
    assertThat(links.greedy().upperBound()).isGreaterThanOrEqualTo(largest);
    Timetable timetable = links.schedule();
    assertThat(fewestSlots[(1 << n) - 1])
        .isBetween(timetable.lowerBound(), timetable.slots().size());
    assertThat(timetable.slots().stream().flatMap(slot -> slot.links().stream()))
        .containsExactlyInAnyOrderElementsOf(links.all());
    List<Slot> slots = new ArrayList<>(List.of(optimum.selected(), links.greedy().selected()));
    slots.addAll(timetable.slots());
    for (Slot slot : slots) {
      double[] powers = slot.powers().stream().mapToDouble(each -> each).toArray();
      assertThat(Instances.areDisjoint(slot.links()) && serves(gains, beta, slot.links(), powers))
          .isTrue();
    }
    return slots;
  }

  private static boolean serves(Gains gains, double beta, List<Link> set, double[] powers) {
    return IntStream.range(0, set.size())
        .allMatch(k -> Instances.demand(gains, beta, set, powers, k) <= powers[k]);
  }
}
