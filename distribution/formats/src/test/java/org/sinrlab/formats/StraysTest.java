package org.sinrlab.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;

/** Stations far from the rest, and {@code --keep}. */
class StraysTest extends FileFixture {
  private static final String PARTS =
      "id,x,y,relative-power\n1,0,0,3\n2,5,0,1\n3,6,0,2\n9,7,0,1\n12,20,0,1\n";

  private static String town(double latitude, double longitude, int size) {
    return IntStream.range(0, size)
        .mapToObj(k -> (latitude + k / 4 * 0.001) + "," + (longitude + k % 4 * 0.001) + "\n")
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({"outlier.csv, 8, 12, 256.17", "nogps.csv, 7, 6, 307.53"})
  void aStrayIsNamedAndLeavesTheRestAsItIs(String name, int stray, int size, double range)
      throws IOException {
    Network all = readResource("cases/" + name);
    assertThat(all.size()).isEqualTo(size + 1);
    assertThat(all.deployment().withoutStrays().connectingRange()).isCloseTo(range, within(0.005));
    assertWarned("station " + stray + "; the rest has the connecting range " + (int) range + ".");
    assertWarned("--keep largest");
    Network rest = readResource("cases/" + name, "keep", "largest");
    assertWarned("left out 1 far from the rest: station " + stray);
    assertThat(rest.size()).isEqualTo(size);
    assertThat(rest.physics().range()).isCloseTo(1.25 * range, within(0.01));
    assertThat(stations(all)).containsAll(stations(rest));
    assertThat(warnings).noneMatch(warning -> warning.contains("too large"));
  }

  @ParameterizedTest
  @CsvSource({"48.1, 11.5", "-36.8, 174.7", "64.1, -21.9", "-16.8, 179.999"})
  void straysAtManyDistancesDoNotHideEachOther(double latitude, double longitude)
      throws IOException {
    String town = "lat,lon\n" + town(latitude, longitude, 16);
    List<Station> expected = stations(read(town));
    StringBuilder text = new StringBuilder(town).append("0,0\n".repeat(40));
    for (double offset : new double[] {0.05, 0.3, 2, 12}) {
      text.append(town(latitude + offset, longitude, 1));
    }
    assertThat(stations(read(text.toString(), "keep", "largest"))).isEqualTo(expected);
    assertWarned("left out 5");
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 12})
  void aSecondTownIsNoStray(int size) throws IOException {
    String text = "lat,lon\n" + town(48, 11, 12) + town(49, 11, size);
    read(text);
    assertNothingDoubted();
    assertThat(read(text, "keep", "largest").size()).isEqualTo(12 + size);
  }

  @ParameterizedTest
  @ValueSource(strings = {"uniform:n=", "clustered:clusters=5,n=", "line:n=", "grid:n="})
  void ordinaryLayoutsHaveNoStrays(String family) {
    for (int n = 8; n < 60; n++) {
      Network network = networks.generate(family + n, NetworkOptions.NONE, n);
      assertThat(network.deployment().withoutStrays().size()).isEqualTo(n);
    }
  }

  @Test
  void aRangeOfTheUsersNamesStraysOnlyIfItCutsThemOff() throws IOException {
    readResource("cases/outlier.csv", "range", "1e7");
    assertNothingDoubted();
    readResource("cases/outlier.csv", "range", "300");
    assertWarned("far from the rest: station 8");
  }

  @Test
  void aRangeKeepsItsLargestPartWithItsIdsAndPowers() throws IOException {
    Network part = read(PARTS, "range", "1", "keep", "largest");
    assertThat(names(part)).containsExactly("2", "3", "9");
    assertThat(part.power(1)).isEqualTo(2);
    assertThat(part.idSpace()).isEqualTo(9);
    assertWarned("left out 2 outside the largest connected part: stations 1 and 12");
    assertWarned("station 2 takes its place");
    assertThat(stations(read("# range: 1\n" + PARTS, "keep", "largest"))).isEqualTo(stations(part));
    assertThatThrownBy(() -> read(PARTS, "range", "1", "keep", "largest", "source", "12"))
        .hasMessageContaining("leaves out the source");
    assertThatThrownBy(() -> read(PARTS, "keep", "most")).hasMessageContaining("all or largest");
  }

  @Test
  void aGeneratedNetworkIsCutOnlyByAShorterRange() {
    NetworkOptions keep = NetworkOptions.NONE.with("keep", "largest");
    assertThat(networks.generate("exponential:n=6", keep, 1).size()).isEqualTo(6);
    Network part = networks.generate("exponential:n=6", keep.with("range", 0.5), 1);
    assertThat(names(part)).containsExactly("2", "3", "4", "5", "6");
    assertThat(part.reachable()).isEqualTo(5);
  }
}
