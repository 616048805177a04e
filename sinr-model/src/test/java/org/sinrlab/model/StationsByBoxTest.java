package org.sinrlab.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinrlab.model.grid.Box;

class StationsByBoxTest {
  private static Box boxOf(Network network, int index) {
    return network.grid().box(network.station(index).position());
  }

  private static void agreesWithTheListsOfNeighbors(Network network) {
    Map<Box, List<Station>> expected =
        network.deployment().stations().stream()
            .collect(Collectors.groupingBy(station -> network.grid().box(station.position())));
    for (int index = 0; index < network.size(); index++) {
      Set<Box> reached =
          Arrays.stream(network.neighbors(index))
              .mapToObj(other -> boxOf(network, other))
              .collect(Collectors.toSet());
      Box own = boxOf(network, index);
      for (int k = 0; k < 49; k++) {
        Box box = new Box(own.column() + k / 7 - 3, own.row() + k % 7 - 3);
        assertThat(network.stationsIn(box)).isEqualTo(expected.getOrDefault(box, List.of()));
        assertThat(network.hasNeighborIn(index, box)).isEqualTo(reached.contains(box));
      }
    }
  }

  /** The extreme layout lies too far out for boxes. */
  @ParameterizedTest
  @EnumSource(names = "EXTREME", mode = EnumSource.Mode.EXCLUDE)
  void findsTheStationsAndTheNeighborsOfEveryBox(Layouts layout) {
    for (int seed = 0; seed < 12; seed++) {
      Network network = layout.draw(new SplittableRandom(seed), 1 + 11 * seed, Physics.DEFAULT);
      agreesWithTheListsOfNeighbors(seed % 4 == 3 ? network.withPowers(Map.of(1L, 8.0)) : network);
    }
  }

  @Test
  void findsBoxesThatAreFarApartAndAgreeInTheirLastBits() {
    agreesWithTheListsOfNeighbors(
        Layouts.of(
            Physics.DEFAULT.withRange(Math.sqrt(2)),
            IntStream.range(-127, 128)
                .mapToObj(k -> new Point(k * 0x1p32 + 0.5, 0.5))
                .toArray(Point[]::new)));
  }
}
