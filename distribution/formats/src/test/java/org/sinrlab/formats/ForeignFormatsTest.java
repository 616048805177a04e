package org.sinrlab.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;

class ForeignFormatsTest extends FileFixture {
  /** Other people's files, which cannot be kept in this repository. */
  private static final Path PUBLIC = Path.of("../../../shared/networks/public");

  private static final String COOJA_OLD =
      """
      <simconf><simulation><radiomedium>UDGM<transmitting_range> 50.0 </transmitting_range></radiomedium>
      <mote><interface_config>Position<x>0.0</x><y>0.0</y><z>0.0</z></interface_config><interface_config><id>1</id></interface_config></mote>
      <mote><interface_config>Position<x>3.0</x><y>4.0</y><z>0.0</z></interface_config><interface_config><id>2</id></interface_config></mote>
      </simulation><plugin><plugin_config><mote>0</mote></plugin_config></plugin></simconf>""";

  private static final String GEOJSON =
      """
      {"features": [
        {"type": "Feature", "properties": {"name": "west"}, "geometry": {"type": "Point", "coordinates": [0, 0]}},
        {"type": "Feature", "geometry": null},
        {"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 1]]}},
        {"type": "Feature", "geometry": {"type": "MultiPoint", "coordinates": [[0.01, 0, 9]]}}
      ], "type": "FeatureCollection"}""";

  /** Each holds stations 1 and 2 at (0, 0) and (3, 4). */
  static Stream<String> samples() {
    return Stream.of(
        "# range: 9\nid,x,y,label\n1,0,0,\"a, b\"\n2,3.0,4.0,c\n",
        COOJA_OLD,
        """
        <?xml version="1.0"?><simconf version="2023090101"><simulation><motetype>
        <mote><interface_config><pos x="0.0" y="0.0"/></interface_config><interface_config><id>1</id></interface_config></mote>
        <mote><interface_config><pos x="3.0" y="4.0"/></interface_config><interface_config><id>2</id></interface_config></mote>
        </motetype></simulation></simconf>""",
        "Number of nodes: 2\n#####----- start of node positions -----#####\n0.0, 0.0, 0.0\n3.0, 4.0, 0.0\n",
        "exec false\n$node_(0) set X_ 0.0\n$node_(0) set Y_ 0\n$node_(1) set Y_ 4;# z\n$node_(1) set X_ 3\n$ns_ at 1 \"$node_(1) set X_ 9\"\n",
        "NAME : two\nDIMENSION : 2\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n 1 0 0\n 2 3.0e+00 4.0e+00\nDEMAND_SECTION\n1 5\nEOF\n",
        "<jbotsim><topology><graph><node id='0' x='0' y='0' class='No'/><node id='1' x='3' y='4'/></graph></topology></jbotsim>",
        """
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns"><key id="a" for="node" attr.name="X"><default>0</default></key>
        <key id="b" for="node" attr.name="y"/><graph><node id="n0"><data key="b">0</data></node>
        <node id="n1"><data key="a"><![CDATA[3]]></data><data key="b">4</data></node></graph></graphml>""",
        """
        <graphml xmlns:y="urn:y"><graph><node id="1"><data><y:Geometry x="-1" y="-1" width="2" height="2"/></data></node>
        <node id="2"><data><y:Geometry x="0" y="0" width="6" height="8"/></data></node></graph></graphml>""",
        """
        {"type": "MultiPoint", "coordinates": [[0, 0], [3, 4]], "crs": {"properties": {"name": "urn:ogc:def:crs:EPSG::32633"}}}""");
  }

  /** The same two stations, in files of which a few mangled copies are enough. */
  static Stream<String> shortSamples() {
    return Stream.of(
        "cR 9.0\nsR 0.0\n0  [x = 0.0, y = 0.0]\n1  [x = 3.0, y = 4.0, z = 0.0]\n0 <--> 1\n",
        "0.0 0 0 5.5 9 9\n0.0 3 4\n",
        "#3D\n0.0 0 0 1\n0.0 3 4 1 7.5 0 0 0\n",
        "[{\"id\": 1, \"at\": {\"x\": 0, \"y\": 0}}, {\"at\": {\"y\": \"4\", \"x\": 3}, \"id\": 2}]",
        "[[0, 0], [3.0, 4]]",
        "WKT,id\n\"POINT Z (0 0 1)\",1\n\"MULTIPOINT ((3 4))\",2\n",
        "id;geom\n1;\"SRID=32633;POINT(0 0)\"\n2;\"SRID=32633;POINT(3 4)\"\n",
        "\"x\" \"y\"\n\"1\" 0 0\n\"2\" 3 4\n",
        "set n0 [$ns node]\n${n0} set X_ {0}; $n0 set Y_ \"0\"\n$ns at 1 {\n $n0 set X_ 7\n}\n$n1 set X_ \\\n 3\n$n1 set Y_ 4\n");
  }

  static Stream<String> samplesInDegrees() {
    return Stream.of(GEOJSON, ContainersTest.GPX, ContainersTest.KML);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource({"samples", "shortSamples"})
  void eachFormatIsKnownByItsContent(String sample) throws IOException {
    List<Station> expected = List.of(new Station(1, 0, 0), new Station(2, 3, 4));
    assertThat(stations(read(sample))).isEqualTo(expected);
    assertThat(warnings).noneMatch(warning -> warning.contains("skipped"));
    assertThat(
            stations(
                read(
                    ("\uFEFF" + sample.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE))))
        .isEqualTo(expected);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("samples")
  @Timeout(120)
  @Tag("scale")
  void aMangledFileIsReadOrRefusedInOneLine(String sample) throws IOException {
    mangle(sample, 400);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource({"shortSamples", "samplesInDegrees"})
  @Timeout(120)
  @Tag("scale")
  void soIsAMangledFileOfTheOtherKinds(String sample) throws IOException {
    mangle(sample, 80);
  }

  private void mangle(String sample, int trials) throws IOException {
    SplittableRandom random = new SplittableRandom(sample.length());
    String[] junk = {
      "\"",
      ",",
      "\n",
      "<",
      ">",
      "&",
      "{",
      "[",
      "]",
      "#",
      "-",
      "e9",
      " ",
      "\t",
      ";",
      "é",
      "<!",
      "<!DOCTYPE a [",
      "\1",
      "9".repeat(400)
    };
    int refused = 0;
    for (int trial = 0; trial < trials; trial++) {
      StringBuilder text = new StringBuilder(sample);
      for (int edit = random.nextInt(4); edit >= 0; edit--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(
            at,
            at + random.nextInt(random.nextInt(8) == 0 ? 200 : 3),
            random.nextBoolean() ? "" : junk[random.nextInt(junk.length)]);
      }
      try {
        assertThat(read(text.toString()).size()).isPositive();
      } catch (InputException e) {
        assertThat(e.getMessage()).contains("input").doesNotContain("\n");
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void coojaStatesItsRange() throws IOException {
    assertThat(read(COOJA_OLD).physics().range()).isEqualTo(50);
  }

  @Test
  void geoJsonAndTsplibDegreesBecomeMetres() throws IOException {
    Network network = read(GEOJSON);
    assertThat(network.deployment().connectingRange()).isCloseTo(1113.1949, within(1e-3));
    assertThat(names(network)).containsExactly("west", "2");
    assertWarned("skipped 1 without coordinates, in line 3");
    assertWarned("not a point");
    // 0.03 is three minutes, a twentieth of a degree.
    assertThat(
            read("EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 0 0\n2 0 0.03\n")
                .deployment()
                .connectingRange())
        .isCloseTo(5 * 1113.1949, within(1e-2));
  }

  @Test
  void whatADoctypeDeclaresIsPassedOverOrRefusedByName() throws IOException {
    for (String declared : List.of("\u0001", "<!-- 📡 -->", "<!ENTITY a '[1]'>")) {
      assertThat(read("<!-- <a> --><!DOCTYPE simconf [" + declared + "] >" + COOJA_OLD).size())
          .isEqualTo(2);
    }
    for (String named : List.of("'a[1].dtd'", "\"a[1].dtd\"", "'a>b.dtd' [\u0001]")) {
      assertThat(read("<!DOCTYPE simconf SYSTEM " + named + ">" + COOJA_OLD).size()).isEqualTo(2);
    }
    assertRefused("<!DOCTYPE simconf [<!ENTITY a 'b'>" + COOJA_OLD, "no closing ]>");
    assertRefused("<!DOCTYPE simconf [ ] ", "no closing ]>");
  }

  @Test
  void xmlOpensNoOtherFile() throws IOException {
    Path other = Files.writeString(folder.resolve("other"), "3");
    assertRefused(
        "<!DOCTYPE simconf [<!ENTITY e SYSTEM '"
            + other.toUri()
            + "'>]>"
            + COOJA_OLD.replace("3.0", "&e;"),
        "malformed XML");
    assertThat(read("<!DOCTYPE simconf SYSTEM '" + other.toUri() + "'>" + COOJA_OLD).size())
        .isEqualTo(2);
  }

  @Test
  void malformedJsonGetsNoAdviceMeantForProgrammers() {
    assertThatThrownBy(() -> read("{\"features\": [NaN]}")).hasMessageEndingWith("'NaN'");
    assertThatThrownBy(() -> read("{\"features\": /* none */ []}"))
        .hasMessageEndingWith("comment?");
  }

  @Test
  void deepNestingAndCutOffFilesAreRefused() {
    assertRefused("<graphml>" + "<a>".repeat(100_000), "nested deeper");
    assertRefused("{\"a\":" + "[".repeat(100_000), "nesting depth");
    assertRefused(GEOJSON.substring(0, 150), "line 3", "malformed JSON");
    assertRefused("DIMENSION: 3\nNODE_COORD_SECTION\n1 0 0\n2 1 1\n", "cut off");
    assertRefused("EDGE_WEIGHT_TYPE: EXPLICIT\n", "no positions");
  }

  @ParameterizedTest
  @CsvSource({
    "intel_mote_locs.txt, 54, 5.656854, 1e-6",
    "metr_la_sensor_locations.csv, 207, 6800, 50",
    "berlin52.tsp, 52, 365, 1e-9",
    "cooja_rpl-udp.csc, 16, 36.9155, 1e-4",
    "ns2_scen-670x670-50-600-20-0, 50, 132.956473, 1e-6",
    "sinalgo_LEACH.pos, 7, 197.290144, 1e-6",
    "jbotsim_gabriel-50.xml, 50, 55.259318, 1e-6",
    "airlines.graphml, 235, 42.240585, 1e-6"
  })
  void publicFilesHaveTheirKnownMeasures(
      String name, int stations, double connectingRange, double tolerance) {
    assumeTrue(Files.isDirectory(PUBLIC));
    Network network = networks.read(PUBLIC.resolve(name), NetworkOptions.NONE);
    assertThat(network.size()).isEqualTo(stations);
    assertThat(network.deployment().connectingRange())
        .isCloseTo(connectingRange, within(tolerance));
  }
}
