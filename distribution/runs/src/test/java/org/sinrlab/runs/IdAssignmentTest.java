package org.sinrlab.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;

class IdAssignmentTest {
  @TempDir Path folder;

  private Network read(String... settings) throws IOException {
    Files.writeString(
        folder.resolve("keys.csv"), "id,x,y,power\n9000,0,0,1\n17,1,0,8\n500,2,0,1\n64,3,0,1\n");
    RunSpec spec =
        RunSpec.EMPTY
            .with("network", "keys.csv")
            .with("source", 500)
            .with("columns", "id,x,y,power");
    for (int k = 0; k < settings.length; k += 2) {
      spec = spec.with(settings[k], settings[k + 1]);
    }
    Network network =
        new RunBuilder(getClass().getClassLoader(), folder::resolve, warning -> {}).network(spec);
    assertThat(network.station(network.source()).position().x()).as("the source").isEqualTo(2);
    for (int k = 0; k < network.size(); k++) {
      assertThat(network.power(k)).isEqualTo(network.station(k).position().x() == 1 ? 8 : 1);
    }
    return network;
  }

  private static List<Long> idsFromTheLeft(Network network) {
    return network.deployment().stations().stream()
        .sorted(Comparator.comparingDouble(station -> station.position().x()))
        .map(Station::id)
        .toList();
  }

  @Test
  void compactKeepsTheOrderAndShrinksTheIdSpace() throws IOException {
    assertThat(idsFromTheLeft(read("ids", "compact"))).containsExactly(4L, 1L, 3L, 2L);
    assertThat(read("ids", "compact").idSpace()).isEqualTo(4);
    assertThat(read("ids", "compact", "id-space", "10").idSpace()).isEqualTo(10);
  }

  @Test
  void shuffledDealsTheSameIdsInEveryOrder() throws IOException {
    Set<List<Long>> orders = new HashSet<>();
    for (int seed = 1; seed <= 150; seed++) {
      orders.add(idsFromTheLeft(read("ids", "shuffled", "seed", "" + seed)));
    }
    assertThat(orders).hasSize(24).allMatch(ids -> ids.containsAll(List.of(17L, 64L, 500L, 9000L)));
  }

  @Test
  void randomDrawsFromTheWholeIdSpace() throws IOException {
    assertThat(idsFromTheLeft(read("ids", "random", "id-space", "2**40")))
        .allMatch(id -> id > 1 << 20 && id <= 1L << 40);
    assertThat(idsFromTheLeft(read("ids", "random", "id-space", "4")))
        .containsExactlyInAnyOrder(1L, 2L, 3L, 4L);
    assertThatThrownBy(() -> read("ids", "random", "id-space", "3"))
        .hasMessageContaining("4 stations need an ID space");
  }
}
