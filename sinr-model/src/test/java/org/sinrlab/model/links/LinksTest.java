package org.sinrlab.model.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Channels;
import org.sinrlab.model.channel.Link;
import org.sinrlab.model.channel.SinrChannel;

class LinksTest {
  private static final Duration AMPLE = Duration.ofMinutes(1);
  private static final Link FIRST = new Link(0, 1);
  private static final Link SECOND = new Link(2, 3);
  private static final List<Link> BOTH = List.of(FIRST, SECOND);

  /** Two links with β = 1, from their signals and what each receiver gets from the other sender. */
  private static Links two(
      Power power, double first, double second, double onFirst, double onSecond) {
    Map<Link, Double> table =
        Map.of(FIRST, first, SECOND, second, new Link(2, 1), onFirst, new Link(0, 3), onSecond);
    return Links.of(Instances.gains(4, table), 1, BOTH, power);
  }

  private static void assertOptimum(Links links, int size) {
    assertThat(links.isFeasible(BOTH)).isEqualTo(size == 2);
    assertThat(links.optimum(AMPLE))
        .extracting(Capacity::size, Capacity::upperBound)
        .containsOnly(size);
  }

  @ParameterizedTest
  @EnumSource(Power.class)
  void aTieSucceedsAndTheNextDoubleFails(Power power) {
    assertOptimum(two(power, 4, 4, 3, 3), 2);
    assertOptimum(two(power, 4, 4, 3, Math.nextUp(3.0)), 1);
    // Each receiver has the signal 4/3, the noise 1, and 1/3 from the other sender; ε = 1/3 has no
    // double.
    assertOptimum(
        Links.paired(Instances.line(new Physics(2, 1, 1.0 / 3, 1), 0, 1, 3, 2), power), 1);
    Physics above = new Physics(2, 1, Math.nextUp(1.0 / 3), 1);
    assertOptimum(Links.paired(Instances.line(above, 0, 1, 3, 2), power), 2);
  }

  @Test
  void leastPowersThatEndExactlyAtTheLimitAreFound() {
    Links links = two(Power.BEST, 2, 16, 4, 3);
    assertThat(links.serve(BOTH).orElseThrow().powers()).containsExactly(1.0, 0.25);
    assertOptimum(links, 2);
  }

  @Test
  void linksThatEchoEachOtherInFullAreRefutedHoweverFaintTheNoise() {
    assertOptimum(two(Power.BEST, 1e40, 1e40, 1e40, 1e40), 1);
    assertOptimum(two(Power.BEST, 1e40, 1e40, 0.999999e40, 1e40), 2);
  }

  @Test
  void aSetThatOnlyPowersWithoutADoubleServeIsNeitherReturnedNorDenied() {
    // The only powers are 1 and 1/3.
    Capacity found = two(Power.BEST, 2, 6, 3, 1).optimum(AMPLE);
    assertThat(List.of(found.size(), found.upperBound())).containsExactly(1, 2);
  }

  @ParameterizedTest
  @EnumSource(names = {"LINEAR", "SQRT"})
  void powersThatFollowTheLengthAlsoMeetTheSensitivityCondition(Power power) {
    Network network = Instances.pairs(200, 10, Physics.DEFAULT, new SplittableRandom(5));
    Channel sensitive = new SinrChannel(network);
    assertThat(Links.paired(network, power).schedule().slots())
        .allMatch(slot -> Instances.delivers(sensitive, slot));
    Links half = Links.paired(Instances.line(Physics.DEFAULT, 0, 0.25), power);
    assertThat(half.greedy().selected().powers())
        .containsExactly(power == Power.LINEAR ? 1.0 / 64 : 1.0 / 8);
  }

  @Test
  void onNestedLinksUniformPowerServesOneAndTheSquareRootEverMore() {
    List<Integer> sizes = new ArrayList<>();
    for (int n : List.of(8, 16, 32)) {
      double[] xs =
          IntStream.range(0, 2 * n).mapToDouble(k -> Math.scalb(k % 2 - 0.5, -(k / 2))).toArray();
      Network network = Instances.line(Physics.DEFAULT, xs);
      assertThat(Links.paired(network, Power.UNIFORM).optimum(AMPLE).upperBound()).isEqualTo(1);
      Capacity root = Links.paired(network, Power.SQRT).optimum(AMPLE);
      assertThat(Instances.delivers(new SinrChannel(network), root.selected())).isTrue();
      assertThat(root.size()).isGreaterThanOrEqualTo(n / 4);
      sizes.add(root.size());
    }
    assertThat(sizes).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void affectanceIsTheShareOfTheBearableInterference() {
    Links links = two(Power.UNIFORM, 5, 9, 1, 16);
    assertThat(links.affectance(SECOND, FIRST)).isCloseTo(0.25, within(1e-15));
    assertThat(links.affectance(FIRST, SECOND)).isCloseTo(2, within(1e-15));
    assertThat(links.affectance(FIRST, FIRST)).isZero();
    Link back = new Link(1, 0);
    Network network = Instances.line(Physics.DEFAULT, 0, 0.5);
    assertThat(Links.of(network, List.of(FIRST, back), Power.SQRT).affectance(FIRST, back))
        .isInfinite();
  }

  @ParameterizedTest
  @EnumSource(Power.class)
  void manyLinksGetFeasibleSlots(Power power) {
    checkMany(1500, 21, power, 0.12);
  }

  @Test
  @Tag("scale")
  void aHundredThousandLinksGetFeasibleSlots() {
    checkMany(100_000, 224, Power.UNIFORM, 0.25);
  }

  private static void checkMany(int n, double side, Power power, double leastShare) {
    Network network = Instances.pairs(n, side, Physics.DEFAULT, new SplittableRandom(6));
    Links links = Links.paired(network, power);
    Channel channel = Channels.opportunistic(network);
    Capacity greedy = links.greedy();
    assertThat(Instances.delivers(channel, greedy.selected())).isTrue();
    assertThat(greedy.size()).isBetween((int) (leastShare * n), greedy.upperBound());
    Timetable timetable = links.schedule();
    assertThat(timetable.slots()).allMatch(slot -> Instances.delivers(channel, slot));
    assertThat(timetable.slots())
        .hasSizeBetween(timetable.lowerBound(), 4 * timetable.lowerBound());
    assertThat(
            timetable.slots().stream()
                .flatMap(slot -> slot.links().stream())
                .sorted(Comparator.comparingInt(Link::sender))
                .toList())
        .isEqualTo(links.all());
  }

  @Test
  void noLinksHaveNoCapacityAndNoSlots() {
    Links none = Links.paired(Instances.line(Physics.DEFAULT, 0), Power.BEST);
    assertThat(none.optimum(AMPLE)).isEqualTo(new Capacity(new Slot(List.of(), List.of()), 0));
    assertThat(none.schedule()).isEqualTo(new Timetable(List.of(), 0));
  }

  @Test
  void aBadLinkIsNamed() {
    Network network = Instances.line(Physics.DEFAULT, 0, 1.14, 5, 6.15);
    Map.of(
            BOTH,
            "the link from station 3 to station 4 is too long to succeed alone",
            List.of(FIRST, FIRST),
            "the link from station 1 to station 2 is listed twice",
            List.of(new Link(1, 1)),
            "the link from station 2 to station 2 needs two different stations",
            List.of(new Link(0, 4)),
            "receiver=4] needs indices of stations, from 0 to 3")
        .forEach(
            (links, message) ->
                assertThatThrownBy(() -> Links.of(network, links, Power.UNIFORM))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
    assertThatThrownBy(() -> Links.paired(Instances.line(Physics.DEFAULT, 0, 1e-60), Power.LINEAR))
        .hasMessageContaining("station 1 to station 2 is so short");
  }
}
