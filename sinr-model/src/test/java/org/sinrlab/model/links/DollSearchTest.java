package org.sinrlab.model.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.channel.Channels;
import org.sinrlab.model.channel.Link;

/** Instances that are too large for brute force, where the search's bounds do the most cutting. */
class DollSearchTest {
  @ParameterizedTest
  @EnumSource(Power.class)
  void agreesWithASearchWithoutCliquesAndStaysTrueWhenStopped(Power power) {
    SplittableRandom random = new SplittableRandom(3);
    for (int time = 0; time < 3; time++) {
      Network network = Instances.pairs(25, 1.5 + time / 2.0, Physics.DEFAULT, random);
      Links links = Links.paired(network, power);
      int largest = plainOptimum(links);
      Capacity found = links.optimum(Duration.ofMinutes(1));
      assertThat(List.of(found.size(), found.upperBound())).containsOnly(largest);
      assertThat(links.optimum(Duration.ZERO).upperBound()).isGreaterThanOrEqualTo(largest);
      Feasibility feasibility = new Feasibility(new PlaneCoupling(network, links.all()), power);
      for (int looks = 0; looks < largest; looks++) {
        int[] left = {looks};
        DollSearch search =
            new DollSearch(feasibility, IntStream.range(0, 25).toArray(), () -> left[0]-- <= 0);
        assertThat(search.run()).isGreaterThanOrEqualTo(largest);
        assertThat(search.best().size()).isLessThan(largest);
      }
    }
  }

  @Test
  void outOfTimeItGivesAFeasibleSetAndABound() {
    Network network = Instances.pairs(900, 20, Physics.DEFAULT, new SplittableRandom(4));
    Links links = Links.paired(network, Power.UNIFORM);
    Capacity found = links.optimum(Duration.ofMillis(300));
    assertThat(found.isOptimal()).isFalse();
    assertThat(found.size()).isBetween(links.greedy().size(), found.upperBound());
    assertThat(found.upperBound()).isLessThanOrEqualTo(links.greedy().upperBound());
    assertThat(Instances.delivers(Channels.opportunistic(network), found.selected())).isTrue();
  }

  private static int plainOptimum(Links links) {
    int n = links.all().size();
    int[] dolls = new int[n + 1];
    for (int first = n - 1; first >= 0; first--) {
      int target = dolls[first + 1] + 1;
      dolls[first] = reaches(links, List.of(), first, target, dolls) ? target : target - 1;
    }
    return dolls[0];
  }

  private static boolean reaches(
      Links links, List<Link> chosen, int next, int target, int[] dolls) {
    List<Link> set = new ArrayList<>(chosen);
    set.add(links.all().get(next));
    boolean feasible = links.isFeasible(set);
    for (int k = next + 1;
        feasible && set.size() < target && set.size() + dolls[k] >= target;
        k++) {
      if (reaches(links, set, k, target, dolls)) {
        return true;
      }
    }
    return feasible && set.size() == target;
  }
}
