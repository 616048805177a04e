package org.sinrlab.model.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinrlab.model.Layouts;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.channel.ReferenceSinrChannel;
import org.sinrlab.model.channel.SinrChannel;
import org.sinrlab.model.family.Uniform;
import org.sinrlab.model.internal.KdTree;
import org.sinrlab.model.internal.fast.SinrFilter.Verdict;

class TileSumsTest {
  /** Floats misplace such triples by a share of their width that turns many verdicts. */
  @Test
  void floatsAreNotTrustedWithSendersVeryNearForTheirTile() {
    List<Station> centres = Uniform.generate(600, 20, 1).stations();
    SplittableRandom random = new SplittableRandom(1);
    Point[] points = new Point[3 * centres.size()];
    for (int k = 0; k < centres.size(); k++) {
      Point at = centres.get(k).position();
      double near = random.nextDouble(4e-5, 8e-5);
      points[3 * k] = at;
      points[3 * k + 1] = new Point(at.x() + near, at.y());
      points[3 * k + 2] = new Point(at.x(), at.y() + 2 * near * random.nextDouble(0.998, 1.002));
    }
    Network network = Layouts.of(new Physics(4, 16, 0.5, 1), points);
    int[] senders = IntStream.range(0, points.length).filter(k -> k % 3 > 0).toArray();
    Receptions expected =
        new PairwiseChannel(network, true, PairwiseChannel.STEADY).deliver(1, senders);
    assertThat(expected.size()).isBetween(200, 400);
    assertThat(new SinrChannel(network).deliver(1, senders)).isEqualTo(expected);
  }

  /** Two senders side by side are weaker than their lump, here by 6%, and the margin is 3%. */
  @Test
  void aLumpThatOverstatesItsSendersDrownsNobody() {
    Network network =
        Layouts.of(
            new Physics(3, 470, 0.5, 1),
            new Point(0, 0),
            new Point(0.5, 0),
            new Point(5, 1),
            new Point(5, -1),
            new Point(-1, 0),
            new Point(6, 0));
    assertThat(new ReferenceSinrChannel(network).deliver(1, 1, 2, 3).heardBy(0)).hasValue(1);
    StationTree stations = new StationTree(network);
    SinrFilter filter = new SinrFilter(network.physics(), network.size(), true);
    BitSet transmitting = new BitSet();
    SenderTree lumped = new SenderTree(filter, stations);
    lumped.rebuild(stations.sortedSlots(new int[] {2, 3}, transmitting), null);
    LumpedGroups lumps = new LumpedGroups(filter, lumped);
    lumps.clear(1);
    assertThat(lumps.offer(SenderTree.ROOT, 25)).isTrue();
    SenderTree all = new SenderTree(filter, stations);
    all.rebuild(stations.sortedSlots(new int[] {1, 2, 3}, transmitting), null);
    NearSenders near = new NearSenders(filter);
    near.add(all.senders, Arrays.stream(all.senders.indices).boxed().toList().indexOf(1), true);
    TileSums sums = new TileSums(stations.tree, filter, transmitting, near, lumps, 10);
    assertThat(sums.sum(KdTree.ROOT, withLump(lumped, all), 1)).isTrue();
    assertThat(sums.size()).isOne();
    assertThat(sums.judge(0, new FarField(filter))).isEqualTo(Verdict.UNSURE);
  }

  /** Returns the tree whose root is the lump, with all the senders to choose near ones from. */
  private static SenderTree withLump(SenderTree lumped, SenderTree all) {
    lumped.senders = all.senders;
    return lumped;
  }
}
