package org.sinrlab.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;

/** Positions among other content, and files that only look like positions. */
class OrdinaryFilesTest extends FileFixture {
  private static final List<Point> EXPECTED = List.of(new Point(1.5, 2), new Point(4.5, 6));

  private static String spelt(String text) {
    return text.replace("@1", "'x': 1.5, 'y': 2")
        .replace("@2", "'x': 4.5, 'y': 6")
        .replace('\'', '"')
        .replace('~', '\n');
  }

  /** Returns a sheet of id, x and y below these names, if there are any. */
  private static byte[] workbook(String names, int size, Consumer<Worksheet> more)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Masts");
      String[] header = names.split(" ");
      for (int k = 0; k < header.length; k++) {
        sheet.value(0, k, header[k]);
      }
      for (int k = 1; k <= size; k++) {
        sheet.value(k, 0, k);
        sheet.value(k, 1, 3 * k - 1.5);
        sheet.value(k, 2, 4 * k - 2);
      }
      more.accept(sheet);
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'items': [{'uid': ' ', 'x': '1.5', 'y': '2'}, {'x': ' ', 'y': ' '}, {'x': '4.5', 'y': '6'}]}",
        "{'links': [{'source': 1, 'target': 2, @2}], 'nodes': [{'id': 1, @1}, {'id': 2, @2}]}",
        "{'sites': [{'name': 'a'}], 'type': 'survey', 'nodes': [{@1}, {@2}]}",
        "{'meta': {}, 'data': {'nodes': [{'position': {@1}}, {'position': {@2}}]}}",
        "{'nodes': {'a': {'at': {@1}, 'peers': [{}]}, 'b': {'at': {@2}}, 'c': {}}}",
        "{'bounds': {'min': {@2}, 'max': {@1}}, 'nodes': [{@1}, {@2}]}",
        "{'positions': [[1.5, 2], [4.5, 6]], 'edges': [[0, 1]]}",
        "[{'id': 7, @1}, {@2}]",
        "id,note,x,y~1,'on 3 of 4 poles 5 m up',1.5,2~2,'lat 1 lon 2 3 4',4.5,6",
        "1.5,2,'1;2;3;4'~4.5,6,'5;6;7;8'",
        "1.5;2;'3 4 5 6 7'~4.5;6;'3 4 5 6 8'",
        "1.5 2 'a, b'~4.5 6 'c, d'",
        "1.5,2,Old 'Oak' Hill~4.5,6,New 'Elm' Hill",
        "2.5 1.5 2 9 7 7~2.5 4.5 6 9 8 8",
        "10.0 1.5 2.0 21.7 7.0 7.0~10.0 4.5 6.0 34.2 8.0 8.0",
        "3600 1.5 2 0 3700 7 7 0 3801 1 1 0~3600 4.5 6 0 3650 8 8 0 3900 2 2 0"
      })
  void thePositionsAreFound(String text) throws IOException {
    assertThat(positions(read(spelt(text)))).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{'gateways': [{@1}], 'nodes': [{@2}]} | lists under 'gateways' and 'nodes'",
        "{'nodes': [{'u': 1, 'v': 2}]} | column 2 'v' ['2']",
        "{'type': 'LineString', 'coordinates': [[1, 2], [3, 4]]} | GeoJSON with points",
        "site;at~a;lon: 4.829112, lat: 45.755048~b;lon: 4.837759, lat: 45.768331 | no column is a",
        "Masts,~site,at~a,'4.8 45.7 0'~b,'4.9 45.8 0' | no column is a coordinate",
        "5 0 23 5 5 23~5 0 16 5 5 16 | 6 columns and no header",
        "1 7 1.5 2.5 3 4~1 8 4.5 6.5 3 4 | 6 columns and no header"
      })
  void whatIsUnclearIsRefused(String text, String fragment) {
    assertRefused(spelt(text), fragment);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "src,dst,rssi~1,2,-60~3,4,-70",
        "From;To;Gain (dB)~a;b;-60~a;c;-70",
        "1 2 -60.5~1 3 -70~1 4 -65",
        "1 2 60.5 0.9~2 1 70 0.8~1 3 65 0.7~3 1 61 1",
        "1.0,2.0,-60.5~2.0,1.0,-70.0~1.0,3.0,-65.0",
        "a,b,-60~b,a,-70~a,c,-65~c,a,-61",
        "gain 0 1 -60.5~gain 1 0 -61.5~noise 0 -105.0 4.0~noise 1 -104.0 4.0",
        "{'node_count': 2}~datetime,src,dst,channel,mean_rssi~2018-01-11,0,1,11,-69.9",
        "[{'source': 1, 'target': 2, 'gain': -60}]",
        "{'links': [{'source': 1, 'target': 2, 'gain': -60}]}"
      })
  void aListOfLinksIsCalledThat(String text) {
    assertRefused(spelt(text), "list links", "links --gains");
  }

  @Test
  void aChainOfLinksThatFitsATableOfPositionsGetsAWarning() throws IOException {
    read("1 2 -60\n2 3 -71\n3 4 -65\n4 5 -62\n5 6 -80\n");
    assertWarned("list links");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 0 -1~0 1 -2~1 0 -3~1 1 -4", "1 5 -87.6 41.8~1 6 -87.7 41.9"})
  void positionsAreNotCalledLinks(String text) {
    assertThatThrownBy(() -> read(spelt(text))).hasMessageNotContaining("links");
  }

  @ParameterizedTest
  @ValueSource(strings = {"id x y", "name x y", "n u v", ""})
  void notesBesideASheetsTableAreSkipped(String names) throws IOException {
    for (int[] cell : new int[][] {{1, 3}, {2, 4}, {7, 5}, {1, 16383}}) {
      byte[] bytes = workbook(names, 2, sheet -> sheet.value(cell[0], cell[1], "moved 2 m"));
      warnings.clear();
      Network network = names.equals("n u v") ? read(bytes, "columns", "id,x,y") : read(bytes);
      assertThat(positions(network)).isEqualTo(EXPECTED);
      assertWarned("beside the table, in row " + (cell[0] + 1));
    }
  }

  @Test
  void aNoteInEveryRowIsNoColumn() throws IOException {
    Consumer<Worksheet> notes = sheet -> List.of(1, 2).forEach(row -> sheet.value(row, 3, "new"));
    assertThat(positions(read(workbook("name x y", 2, notes)))).isEqualTo(EXPECTED);
  }

  @Test
  void rowNamesInASheetStillShiftItsHeader() throws IOException {
    assertThat(positions(read(workbook("x y", 2, sheet -> {})))).isEqualTo(EXPECTED);
  }

  @Test
  void aCellInTheLastColumnDoesNotWidenEveryRow() throws IOException {
    List<Consumer<Worksheet>> lastCells =
        List.of(sheet -> sheet.style(0, 16383).bold().set(), sheet -> sheet.value(0, 16383, "end"));
    for (Consumer<Worksheet> last : lastCells) {
      assertThat(read(workbook("id x y", 300, last)).size()).isEqualTo(300);
      assertThat(TextFile.read(folder.resolve("input"), warning -> {}).text())
          .hasSizeLessThan(300 * 30);
    }
  }
}
