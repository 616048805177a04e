package org.sinrlab.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;

class TableTest extends FileFixture {
  private static final List<Station> EXPECTED =
      List.of(new Station(1, 0.5, -2), new Station(2, 1.25, 3), new Station(3, 4, 0.001));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 0.5 -2\n2 1.25 3\n3 4 1e-3",
        "  1   0.5\t-2 # first\r\n\r\n2 1.25 3\r\n% remark\r\n3 4 .001\r\n",
        "1,0.5,-2\r2,1.25,3\r3,4,0.001\r",
        "1, 0.5, -2\n2, 1.25, 3\n3, 4, 0.001\n",
        "1 , 0.5 , -2\n2 , 1.25 , 3\n3 , 4 , 0.001\n",
        "0.5,-2\n1.25,3\n4,0.001\n",
        "0,5 -2\n1,25 3,0\n4,0 0,001\n",
        "0,5;-2\n1,25;3\n4;0,001\n",
        "1\t0,5\t−2\n2\t1,25\t3\n3\t4\t0,001\n",
        "0.5 -2 0\n1.25 3 0\n4 0.001 0\n",
        "1.0e+00 0.5 -2 7\n2.0e+00 1.25 3 7\n3.0e+00 4 0.001 7\n",
        "sep=;\nID;X;Y;\n1;0,5;-2;\n;;;\n2;1,25;3;\n3;4;0,001;\n",
        "\"id\",\"x\",\"y\"\n\"1\",\"0,5\",\"-2\"\n\"2\",\"1,25\",\"3\"\n\"3\",\"4\",\"0,001\"\n",
        "Survey of 2004, floor 2\n\nY (m),note,node,X (m)\n-2,\"a, \"\"b\"\"\n# c\",1,0.5\n3,,2,1.25\n# \"gone,\n0.001,5\" pole,3,4\n",
        "Survey,2004,2\nid,x,y\n1,0.5,-2\n2,1.25,3\n3,4,0.001\n",
        "node X (m) Y (m)\n1 0.5 -2\n2 1.25 3\n3 4 0.001\n",
        "# y x id\n-2 0.5 1\n3 1.25 2\n0.001 4 3\n",
        ",posX,posY,node_id\n0,0.5,-2,1\n1,1.25,3,2\n2,4,0.001,3\n",
        "id|Easting|Northing\n1|0.5|-2\n2|1.25|3\n3|4|0.001\n",
        "id,x,y,remark\n1,0.5,-2\n2,1.25,3,ok\n3,4,0.001\n"
      })
  void theSameTableReadsTheSameHoweverItIsSaved(String text) throws IOException {
    assertThat(stations(read(text))).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameNames(String charset, boolean mark) throws IOException {
    Network network =
        read(
            ((mark ? "\uFEFF" : "") + "name,x,y\r\nCafé,0,0\r\nSüd,1,0\r\n").getBytes(charset),
            "source",
            "Süd");
    assertThat(names(network)).containsExactly("Café", "Süd");
    assertThat(network.source()).isOne();
  }

  @Test
  void idsFromZeroBecomeLabelsAndTheSourceIsAsTheFileSpellsIt() throws IOException {
    Network network = read("2,0,0\n0,1,0\n1,2,0\n", "source", "1");
    assertThat(names(network)).containsExactly("2", "0", "1");
    assertThat(network.station(network.source())).isEqualTo(new Station(3, 2, 0));
    assertWarned("numbered in file order");
  }

  @Test
  void theFirstRowIsTheSourceAndTheRangeIsAQuarterAboveTheConnectingOne() throws IOException {
    Network network = read("9,0,0\n4,8,0\n");
    assertThat(network.station(network.source()).id()).isEqualTo(9);
    assertThat(network.physics().range()).isEqualTo(10);
    assertWarned("1.25 times the connecting range");
  }

  @Test
  void optionsOverrideTheFilesOwnSettings() throws IOException {
    String text =
        "# range: 7;;\n\"# epsilon: 0,25\";;\n# alpha: 4\n# source: the city's survey\n# id-space: 99\nid;x;y\n1;0;0\n2;1;0\n";
    Network network = read(text, "alpha", "2.5", "beta", "3dB");
    assertThat(network.physics()).isEqualTo(new Physics(2.5, StrictMath.pow(10, 0.3), 0.25, 7));
    assertThat(network.idSpace()).isEqualTo(99);
    assertWarned("taken as a remark");
  }

  @Test
  void ofStationsOnOneSpotTheFirstIsKept() throws IOException {
    String text = "id,x,y,z\n1,0,0,0\n2,1,0,0\n3,1,0,5\n4,,,\n";
    Network network = read(text, "source", "3");
    assertThat(names(network)).containsExactly("1", "2");
    assertThat(network.source()).isOne();
    assertWarned("dropped 1 on the spot of an earlier station: '3'");
    assertWarned("z varies");
    assertWarned("skipped 1 without coordinates, in line 5");
    assertThatThrownBy(() -> read(text, "coincident", "reject"))
        .hasMessageContainingAll("line 4", "that of line 3");
  }

  @Test
  void degreesBecomeMetresEvenAcrossTheDateLine() throws IOException {
    // On WGS 84, a hundredth of a degree along the equator is 1113.1949 m.
    Network network = read("Long_,Lat,x,y\n179.995,0,1,1\n-179.995,0,2,2\n");
    assertThat(network.deployment().connectingRange()).isCloseTo(1113.1949, within(1e-3));
    assertWarned("latitude and longitude are used");
    assertThat(warnings).noneMatch(warning -> warning.contains("too large"));
    read("lat,lng\n52,13\n40,-74\n");
    assertWarned("too large for a plane");
  }

  @Test
  void columnsSettlesWhatIsAmbiguous() throws IOException {
    String unknown = "k,u,v\n1,0.5,-2\n2,1.25,3\n3,4,0.001\n";
    assertRefused(unknown, "no pair of coordinate columns", "--columns");
    assertThat(stations(read(unknown, "columns", "id,x,y"))).isEqualTo(EXPECTED);
    assertThat(stations(read(unknown, "columns", "x=U,y=3"))).isEqualTo(EXPECTED);
    assertThatThrownBy(() -> read(unknown, "columns", "x,y")).hasMessageContaining("has 3 columns");
    assertRefused("1,2,5,3,5\n", "5 columns and no header");
    assertRefused("start_lat,end_lat,lon\n1,2,3\n", "could be any of");
    assertThat(read("id,x,y\n7,0,0\n7,1,0\n", "columns", "id=none").size()).isEqualTo(2);
  }

  @Test
  void anErrorNamesItsPlace() {
    for (String bad : List.of("NaN", "Infinity", "1e999", "abc", "0x10", "1d", "1 000")) {
      assertRefused("id,x,y\n1,0,0\n\n2,1," + bad + "\n", "line 4, column 3", bad);
      assertRefused("1," + bad + ",0\n2,1,0\n3,2,0\n", "line 1, column 2", bad);
    }
    assertRefused("a,NaN,NaN\nb,1,0\nc,2,0\n", "line 1");
    assertRefused("id,x,y\n1,0,0\n1,1,0\n", "line 3, column 1", "already used in line 2");
    assertRefused("id,x,y\n1,0,5,0,5\n", "line 2", "5 field(s)");
    assertRefused("1 0 0\n2 1 0\n3 1\n", "line 3", "2 field(s)");
    assertRefused("id,x,y\n1,0,0\n2,\"1,0\n3,2,0\n", "line 3", "not closed");
    assertRefused("id;x;y\n1;1,234;0\n2;999.5;0\n", "line 3, column 2", "mix commas and points");
    assertRefused("lat,lon\n-118,34\n", "line 2, column 1", "swapped");
    assertRefused("# format: sinr-network\n# source: 5\n1,0,0\n", "line 2", "source '5'");
    assertRefused("# format: sinr-network\n# version: 2\n1,0,0\n", "line 2", "upgrade");
    assertRefused("# range: -1\n1,0,0\n", "line 1", "range must be");
    assertRefused("id,x,y\n1,0,0\n2,1,1\nTotal,1,1\n", "line 4", "summary row");
    assertRefused("id,x,y\n,m,m\n1,0,0\n", "line 2, column 2", "'m' is not a coordinate");
    assertRefused("", "no stations");
    assertRefused("id,x,y\n", "no stations");
    assertRefused("PK\3\4", "not a text file");
    assertRefused("1,0," + "0".repeat(10_000_001), "line 1", "longer than the limit");
  }

  @Test
  void aGuessThatCouldBeWrongIsAnnounced() throws IOException {
    read("1,0.5,\n2,1.5,\n");
    assertWarned("taken as x,y;");
    assertThat(names(read("0.5 1 roof\n1.5 1 hall\n"))).containsExactly("roof", "hall");
    assertWarned("taken as x,y,id;");
  }
}
