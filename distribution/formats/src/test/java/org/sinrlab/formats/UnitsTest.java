package org.sinrlab.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.model.Point;

/** Degrees and map projections. */
class UnitsTest extends FileFixture {
  private static final String DEGREES = "8.001,50.001\n8.011,50.001\n8.011,50.004\n8.013,50.005\n";

  private static String geoJson(String crs, String first, String second) {
    return "{'type': 'MultiPoint', 'coordinates': [[%s], [%s]], 'crs': %s}"
        .formatted(first, second, crs)
        .replace('\'', '"');
  }

  private static String named(String system) {
    return "{'type': 'name', 'properties': {'name': '" + system + "'}}";
  }

  /** By Mercator's formulas, these are 0.01° apart on the 51st parallel, which is 701.98 m. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'properties': {'name': 'EPSG:900913'}}",
        "{'properties': {'name': 'urn:ogc:def:crs:EPSG:6.18.3:3857'}}",
        "{'properties': {'name': 'http://www.opengis.net/def/crs/EPSG/0/3857'}}",
        "{'properties': {'name': 'ESRI:102100'}}",
        "{'type': 'EPSG', 'properties': {'code': 3857}}",
        "{'type': 'link', 'properties': {'href': 'ref/epsg/3857/proj4/'}}",
        "'epsg:3785'"
      })
  void webMercatorBecomesTrueMetresHoweverItIsNamed(String crs) throws IOException {
    assertThat(
            connectingRange(
                read(geoJson(crs, "1892431.34, 6621293.72", "1893544.535, 6621293.72"))))
        .isCloseTo(701.98, within(0.01));
  }

  /** The ellipsoids of these systems differ from WGS 84's by about one part in ten thousand. */
  @ParameterizedTest
  @ValueSource(
      strings = {"EPSG:4230", "EPSG:4314", "EPSG:4490", "EPSG:4674", "urn:ogc:def:crs:OGC::CRS27"})
  void anyGeographicSystemIsInDegrees(String system) throws IOException {
    assertThat(connectingRange(read(geoJson(named(system), "17, 51", "17.01, 51"))))
        .isCloseTo(701.98, within(0.15));
  }

  @Test
  void aGridThatIsTrueToScaleKeepsItsCoordinates() throws IOException {
    assertThat(positions(read(geoJson(named("EPSG:27700"), "530000, 180000", "530003, 180004"))))
        .containsExactly(new Point(530000, 180000), new Point(530003, 180004));
    assertThat(
            connectingRange(read(geoJson(named("EPSG:2263"), "987000, 210000", "987003, 210004"))))
        .isEqualTo(5);
    assertWarned("feet");
    read(geoJson(named("EPSG:32633"), "500000, 6000000", "1500000, 6000000"));
    assertWarned("up to 1.2% off");
  }

  @Test
  void aSystemThatCannotBeConvertedIsRefusedOrAnnounced() throws IOException {
    assertRefused(geoJson(named("EPSG:999999"), "17, 51", "17.01, 51"), "not known", "WGS 84");
    assertRefused(geoJson(named("EPSG:4807"), "1, 51", "1.01, 51"), "not supported");
    assertRefused(geoJson(named("EPSG:4978"), "4e6, 1e6", "4e6, 2e6"), "not supported");
    assertRefused(
        "wkt\nSRID=4326;POINT(1 2)\nSRID=3857;POINT(1 3)\n",
        "line 3",
        "different reference systems");
    read(geoJson(named("plant grid"), "1000, 0", "1003, 4"));
    assertWarned("not known and may distort");
  }

  @Test
  void aSystemCountsWhereverItIsNamed() throws IOException {
    String point =
        "{'type': 'Feature', 'geometry': {'type': 'Point', 'crs': "
            + named("EPSG:3857")
            + ", 'coordinates': [%s, 6621293.72]}}";
    String features =
        "{'type': 'FeatureCollection', 'features': ["
            + point.formatted("0")
            + ","
            + point.formatted("1113.195")
            + "]}";
    String node = "<node id='%s'><data key='x'>%s</data><data key='y'>51</data></node>";
    String graph =
        "<graphml><graph><data key='crs'>{'init': 'epsg:4326'}</data>"
            + node.formatted(1, 0)
            + node.formatted(2, 0.01)
            + "</graph></graphml>";
    for (String text :
        List.of(
            features.replace('\'', '"'),
            graph,
            "id,wkt\n1,SRID=4326;POINT(0 51)\n2,SRID=4326;POINT(0.01 51)\n")) {
      assertThat(connectingRange(read(text))).isCloseTo(701.98, within(0.01));
    }
  }

  static Stream<String> unmarkedDegrees() {
    return Stream.of(
        "X,Y\n" + DEGREES,
        "pos x,pos y\n" + DEGREES,
        "geometry\n" + DEGREES.replaceAll("(.*),(.*)", "POINT ($1 $2)"),
        "["
            + DEGREES.strip().replaceAll("(.*),(.*)", "{\"x\": $1, \"y\": $2}").replace('\n', ',')
            + "]",
        "<graphml><graph>"
            + DEGREES.replaceAll(
                "(.*),(.*)", "<node id='$0'><data key='x'>$1</data><data key='y'>$2</data></node>")
            + "</graph></graphml>");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("unmarkedDegrees")
  void theRemedyForUnmarkedDegreesIsCertainAndWorks(String ambiguous) throws IOException {
    read(ambiguous);
    assertWarned("look like degrees");
    // Only WKT fixes the order of two numbers that could both be latitudes.
    assertThat(warnings.stream().anyMatch(ADVICE.asPredicate()))
        .isEqualTo(ambiguous.contains("POINT"));
    warnings.clear();
    String text = ambiguous.replace("8.0", "98.0");
    read(text);
    Matcher remedy =
        Pattern.compile("look like degrees.*?--columns (\\S+)")
            .matcher(String.join("\n", warnings));
    assertThat(remedy.find()).isTrue();
    assertThat(connectingRange(read(text, "columns", remedy.group(1))))
        .isCloseTo(716.94, within(0.005));
  }

  @Test
  void onlyAnOrderThatFitsTheGlobeIsAdvised() throws IOException {
    read("-118.31829 34.15497\n-118.23799 34.11621\n");
    assertThat(warnings).anyMatch(warning -> warning.endsWith("use --columns lon,lat"));
  }

  @Test
  void planarLayoutsAreNotTakenForDegrees() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (double side : new double[] {1, 10, 50, 100, 1000}) {
      read(
          Stream.generate(() -> random.nextDouble(side) + "," + random.nextDouble(side))
              .limit(20)
              .collect(Collectors.joining("\n")));
    }
    read("x (m),y (m)\n" + DEGREES);
    read("# format: sinr-network\nx,y\n" + DEGREES);
    assertNothingDoubted();
  }

  @Test
  void chosenColumnsAreCheckedForDegreesToo() throws IOException {
    read(DEGREES + "0,0\n", "columns", "x,y");
    assertWarned("give columns 1 and 2 the roles lat and lon with --columns; either could be");
    read("k,a,b\np,34.15497,-118.31829\nq,34.11621,-118.23799\n", "columns", "x=a,y=b,id=k");
    assertWarned("to get metres use --columns id=k,lat=a,lon=b");
  }

  @Test
  void theWorldTspIsInDecimalDegrees() throws IOException {
    assertThat(
            connectingRange(
                read("EDGE_WEIGHT_TYPE : GEOM\nNODE_COORD_SECTION\n1 51 17\n2 51 17.01\n")))
        .isCloseTo(701.98, within(0.01));
  }
}
