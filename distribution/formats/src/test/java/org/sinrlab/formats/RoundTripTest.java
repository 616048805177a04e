package org.sinrlab.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;

class RoundTripTest extends FileFixture {
  private static final String[] LABELS = {
    "a, b",
    " padded ",
    "say \"hi\"",
    "#1",
    "two\n# lines",
    "<b>&amp;",
    "北京",
    "1;2;3",
    "x",
    "=1+1",
    "'=1+1",
    "'",
    " @a",
    "-",
    "NA",
    "POINT (1 2)",
    "a;$n set X_ 1",
    "a\nNODE_COORD_SECTION",
    "7\t8\t9"
  };

  private static Network arbitrary(SplittableRandom random) {
    Map<Long, String> labels = new HashMap<>();
    List<Station> stations = new ArrayList<>();
    boolean labelled = random.nextBoolean();
    for (long id :
        random
            .longs(1, random.nextBoolean() ? 100 : Long.MAX_VALUE - 9)
            .distinct()
            .limit(random.nextInt(1, 30))
            .toArray()) {
      stations.add(
          new Station(
              id,
              Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1070, 990)),
              random.nextDouble(-9, 9)));
      if (labelled) {
        labels.put(id, LABELS[random.nextInt(LABELS.length)]);
      }
    }
    Physics physics =
        new Physics(
            random.nextDouble(2, 9),
            random.nextDouble(1, 9),
            random.nextDouble(),
            random.nextDouble(1e-9, 1e9));
    Network network =
        Network.of(Deployment.of(stations, labels), physics).withSource(stations.get(0).id());
    return network.withIdSpace(network.idSpace() + random.nextInt(9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"net.csv", "net.graphml", "net.pos"})
  void whatIsWrittenReadsBackTheSame(String name) {
    Path path = folder.resolve(name);
    for (int seed = 0; seed < 100; seed++) {
      Network written = arbitrary(new SplittableRandom(seed));
      networks.write(written, path);
      warnings.clear();
      Network back = networks.read(path, NetworkOptions.NONE);
      assertThat(warnings).isEmpty();
      assertThat(back.physics()).isEqualTo(written.physics());
      assertThat(back.source()).isEqualTo(written.source());
      assertThat(back.idSpace()).isEqualTo(written.idSpace());
      assertThat(stations(back).stream().map(Station::position))
          .isEqualTo(stations(written).stream().map(Station::position).toList());
      if (!name.endsWith(".pos")) {
        assertThat(stations(back)).isEqualTo(stations(written));
        assertThat(names(back)).isEqualTo(names(written));
      }
    }
  }

  @Test
  void versionOneOfTheCsvIsWrittenAndReadAsDocumented() throws IOException {
    String stored =
        """
        # format: sinr-network
        # version: 1
        # range: 7.0
        # alpha: 3.0
        # beta: 1.0
        # epsilon: 0.5
        # source: 5
        # id-space: 9
        id,x,y,label
        5,0.1,-2.0,roof
        2,1.0E-9,3.0,"hall, east"
        """;
    networks.write(read(stored), folder.resolve("again.csv"));
    assertThat(folder.resolve("again.csv")).content().isEqualTo(stored);
  }

  @Test
  void aStoredFileOfVersionOneKeepsItsAwkwardLabels() throws IOException {
    Network stored = readResource("stored/version-1-awkward-labels.csv");
    assertThat(names(stored))
        .containsExactly(
            "=1+1",
            "'=1+1",
            "'quoted'",
            "''",
            "-2+3",
            "@SUM(A1)",
            "NA",
            "# alpha: 9",
            " +1",
            "POINT (1 2)",
            "$n set X_ 1;$n set Y_ 2",
            "Total");
    assertThat(warnings).isEmpty();
    networks.write(stored, folder.resolve("again.csv"));
    assertThat(folder.resolve("again.csv"))
        .content()
        .contains("# version: 1.1\n", ",'=1+1\n", ",''=1+1\n", ",'-2+3\n", ",NA\n");
    assertThat(names(networks.read(folder.resolve("again.csv"), NetworkOptions.NONE)))
        .isEqualTo(names(stored));
  }

  @Test
  void anApostropheAloneNeedsNoNewVersion() throws IOException {
    networks.write(read("id,x,y,label\n1,0,0,'s-Hertogenbosch\n"), folder.resolve("net.csv"));
    assertThat(folder.resolve("net.csv"))
        .content()
        .contains("# version: 1\n", ",'s-Hertogenbosch\n");
  }

  /** The properties give any JDK the limits that Java 25 has by default. */
  @Test
  void graphMlWithVeryManyEscapedCharactersReadsBack() throws IOException {
    String label = "<&>".repeat(50_000);
    Path path = folder.resolve("net.graphml");
    networks.write(read("id,x,y,label\n1,0,0," + label + "\n"), path);
    List<String> limits =
        List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
    limits.forEach(limit -> System.setProperty(limit, "100000"));
    try {
      assertThat(names(networks.read(path, NetworkOptions.NONE))).containsExactly(label);
    } finally {
      limits.forEach(System::clearProperty);
    }
  }

  @Test
  void aFailedWriteLeavesTheOldFile() throws IOException {
    Path path = Files.writeString(folder.resolve("kept.csv"), "old");
    assertThatThrownBy(
            () ->
                OutputFile.write(
                    path,
                    out -> {
                      out.write("new".repeat(100_000));
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContainingAll("kept.csv", "no space left");
    assertThat(path).content().isEqualTo("old");
    assertThat(folder.toFile().list()).containsExactly("kept.csv");
  }

  @Test
  @Tag("scale")
  void aMillionRowsLoad() {
    Path path = folder.resolve("million.csv");
    networks.write(networks.generate("uniform:n=1e6", NetworkOptions.NONE, 1), path);
    assertThat(networks.read(path, NetworkOptions.NONE).reachable()).isEqualTo(1_000_000);
  }

  @Test
  void powersAreKeptInCsvAndAColumnCalledPowerIsNotTakenForThem() throws IOException {
    assertThat(read("id,x,y,power\n1,0,0,-20\n2,1,0,3\n").hasUniformPower()).isTrue();
    Network network = read("id,x,y,p\n1,0,0,8\n2,1,0,0.5\n", "columns", "power=p");
    networks.write(network, folder.resolve("net.csv"));
    Network back = networks.read(folder.resolve("net.csv"), NetworkOptions.NONE);
    assertThat(List.of(back.power(0), back.power(1))).containsExactly(8.0, 0.5);
    assertThatThrownBy(() -> networks.write(network, folder.resolve("net.pos")))
        .hasMessageContaining("only CSV");
  }
}
