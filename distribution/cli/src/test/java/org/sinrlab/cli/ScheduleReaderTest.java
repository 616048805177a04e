package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.formats.TextFile;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Transmitters;

class ScheduleReaderTest {
  private static final Deployment STATIONS =
      Deployment.of(
          LongStream.of(1, 2, 100, Long.MAX_VALUE)
              .mapToObj(id -> new Station(id, (double) id, 0))
              .toList());

  @TempDir Path folder;

  private List<Transmitters> read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("schedule.txt"), text);
    return new ScheduleReader(
            TextFile.read(file, warning -> {}), Network.of(STATIONS, Physics.DEFAULT))
        .rounds();
  }

  @Test
  void readsPlainAndUnusualSpellingsAlike() throws IOException {
    assertThat(read(" 100\t1  \n\n1 1e2 002\n2\u00a01\n1 9223372036854775807\n"))
        .map(round -> IntStream.range(0, round.size()).map(round::station).toArray())
        .containsExactly(
            new int[] {0, 2}, new int[0], new int[] {0, 1, 2}, new int[] {0, 1}, new int[] {0, 3});
  }

  @Test
  void eachStationKeepsItsOwnPower() throws IOException {
    Transmitters round = read("100@0.25 2 1@2^-10").get(0);
    assertThat(IntStream.range(0, 3).mapToDouble(round::factor))
        .containsExactly(0x1p-10, 1.0, 0.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2 1|column 5: station 1 is listed twice",
        "1 2@0|column 3: '2@0' has no power",
        "1 2@|column 3: '2@' has no power",
        "1@0.5 1@0.25|column 7: station 1 is listed twice",
        "1 3|column 3: '3' is not",
        "1 2x|column 3: '2x' is not",
        "1,2|column 1: '1,2' is not",
        "18446744073709551617|column 1: '18446744073709551617' is not"
      })
  void saysWhereALineIsWrong(String line, String message) {
    assertThatThrownBy(() -> read("1 2\n" + line)).hasMessageContaining("line 2, " + message);
  }
}
