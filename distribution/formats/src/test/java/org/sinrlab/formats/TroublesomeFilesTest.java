package org.sinrlab.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.model.Network;

/** Small files of kinds that are easily misread, each with its right value. */
class TroublesomeFilesTest extends FileFixture {
  private Network readCase(String name, String... options) throws IOException {
    return readResource("cases/" + name, options);
  }

  @ParameterizedTest
  @CsvSource({
    "ns2-other-names.tcl, 4, 10, 0",
    "ns2-semicolons.tcl, 4, 10, 0",
    "yed-group.graphml, 2, 130, 0",
    "crs83.geojson, 3, 1112.48, 0.005",
    "mercator.geojson, 2, 702, 0.1",
    "pandas-0-1.csv, 4, 10, 0",
    "two-id-columns.csv, 4, 716.94, 0.005",
    "r-na.csv, 4, 716.94, 0.005",
    "r-write-table.txt, 4, 10, 0",
    "jbotsim-plain.txt, 4, 10, 0",
    "records.json, 4, 10, 0",
    "wkt.csv, 4, 10, 0",
    "bonnmotion.movements, 4, 10, 0",
    "points.gpx, 4, 716.94, 0.005",
    "partial-id.kml, 4, 452.74, 0.005",
    "wrapped.json, 6, 792.29, 0.005",
    "late.movements, 3, 56.5685, 0.00005",
    "note.xlsx, 5, 1.802776, 0.0000005",
    "iso-date.xlsx, 5, 1.802776, 0.0000005"
  })
  void hasItsStationsAndConnectingRange(String name, int size, double range, double tolerance)
      throws IOException {
    Network network = readCase(name);
    assertThat(network.size()).isEqualTo(size);
    assertThat(connectingRange(network)).isCloseTo(range, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "degrees-no-header.csv | look like degrees, but are taken as planar; to get metres give columns 2 and 3 the roles lat and lon",
        "whole-x-y-z.txt | y is the same in every row; column 1 ['10', '13', '19']",
        "pandas-0-1.csv | is taken as the column numbers",
        "misspelt-setting.csv | did you mean 'alpha'?",
        "r-na.csv | skipped 1 without coordinates, in line 6",
        "yed-group.graphml | skipped 1 group frame",
        "dbm.csv | --columns power=power_dBm",
        "one-line.geojson | earlier station: features 5, 6 and 7"
      })
  void getsItsWarning(String name, String warning) throws IOException {
    readCase(name);
    assertWarned(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source-url.graphml",
        "two-id-columns.csv",
        "title-column.csv",
        "records.json",
        "wkt.csv",
        "points.gpx",
        "bonnmotion.movements",
        "ns2-other-names.tcl",
        "labels.csv"
      })
  void getsNoNeedlessWarning(String name) throws IOException {
    readCase(name);
    assertNothingDoubted();
  }

  @Test
  void theChosenColumnsGiveTheRightNetworkWithoutDoubts() throws IOException {
    assertThatThrownBy(() -> readCase("id-time-x-y.dat"))
        .hasMessageContaining("column 3 ['10.5', '13.5', '19.5']");
    assertThat(connectingRange(readCase("id-time-x-y.dat", "columns", "id,-,x,y"))).isEqualTo(10);
    Network network = readCase("degrees-no-header.csv", "columns", "id,lat,lon");
    assertThat(network.size()).isEqualTo(4);
    assertThat(connectingRange(network)).isCloseTo(716.94, within(0.005));
    assertThat(connectingRange(readCase("whole-x-y-z.txt", "columns", "x,y,z")))
        .isEqualTo(Math.hypot(8, 5), within(1e-12));
    assertNothingDoubted();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "suggest.csv | column 3 ['18.69', '23.86', '22.2'] | id,-,x,y,z,- | 12 | 9.2557",
        "language.csv | column 4 'Latitudine' ['43.777348', | lon=3,lat=4 | 8 | 495.69",
        "coordinates.json | column 2 'coordinates.1' ['-87.63169', | id,lon,lat | 6 | 757.21"
      })
  void unclearColumnsAreShownWithoutAdvice(
      String name, String shown, String choice, int size, double range) throws IOException {
    assertThatThrownBy(() -> readCase(name))
        .hasMessageContaining(shown)
        .message()
        .doesNotContainPattern(ADVICE);
    Network network = readCase(name, "columns", choice);
    assertThat(network.size()).isEqualTo(size);
    assertThat(connectingRange(network)).isCloseTo(range, withinPercentage(0.001));
    assertThat(warnings).noneMatch(warning -> warning.contains("--columns"));
  }

  @Test
  void degreesThatAreChosenAsPlanarGetTheirWarning() throws IOException {
    readCase("coordinates.json", "columns", "id,x,y");
    assertWarned("look like degrees");
    assertThat(warnings).noneMatch(ADVICE.asPredicate());
  }

  @Test
  void aTableWithoutPositionsIsRefusedAsWhatItIs() {
    assertThatThrownBy(() -> readCase("links.txt"))
        .hasMessageContainingAll("list links", "links --gains")
        .message()
        .doesNotContainPattern(ADVICE);
    assertThatThrownBy(() -> readCase("separator.csv"))
        .hasMessageContainingAll("no column is a coordinate", "column 2 'address' ['4 Mill Lane',");
  }

  @Test
  void namesAreKept() throws IOException {
    assertThat(names(readCase("yed-group.graphml"))).containsExactly("A", "B");
    assertThat(readCase("yed-group.graphml", "source", "n0::n1").source()).isOne();
    assertThat(readCase("title-column.csv", "source", "BS3").source()).isEqualTo(2);
    assertThat(names(readCase("ns2-other-names.tcl"))).containsExactly("0", "1", "BS(0)", "sink");
  }

  @Test
  void jbotsimStatesItsRange() throws IOException {
    assertThat(readCase("jbotsim-range.xml").physics().range()).isEqualTo(120);
    assertThat(readCase("jbotsim-plain.txt").physics().range()).isEqualTo(12);
  }

  @Test
  void decibelsAreConverted() throws IOException {
    Network network = readCase("dbm.csv", "columns", "id,x,y,power");
    assertThat(List.of(network.power(0), network.power(2))).containsOnly(1.0);
    assertThat(network.power(1)).isCloseTo(3.981, within(1e-3));
    assertWarned("converted from decibels");
  }

  @Test
  void aLabelIsNoFormulaInTheWrittenCsvAndReadsBackTheSame() throws IOException {
    Network network = readCase("labels.csv");
    Path path = folder.resolve("o.csv");
    networks.write(network, path);
    try (CSVParser parser = CSVParser.parse(Files.readString(path), CSVFormat.DEFAULT)) {
      assertThat(parser.stream().flatMap(CSVRecord::stream))
          .contains("'=1+1")
          .noneMatch(cell -> cell.matches("(?s)[-=+@].*"));
    }
    assertThat(names(networks.read(path, NetworkOptions.NONE)))
        .isEqualTo(names(network))
        .startsWith("=1+1");
  }
}
