package org.sinrlab.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/** Archives, workbooks, GPX, KML and JSON, and the files that are refused as what they are. */
class ContainersTest extends FileFixture {
  static final String GPX =
      """
      <gpx xmlns:ogr="urn:ogr"><metadata><name>trip</name></metadata>
      <wpt lat="51" lon="17"><name>mast</name><link><text>x</text></link><extensions><ogr:id>7</ogr:id></extensions></wpt>
      <wpt lat="51" lon="17.01"><name>mast</name><extensions><ogr:id>9</ogr:id></extensions></wpt>
      <trk><trkseg><trkpt lat="1" lon="2"/></trkseg></trk></gpx>""";
  static final String KML =
      """
      <kml><Document><name>map</name><Folder><Placemark><name>pin</name><LookAt><longitude>3</longitude></LookAt>
      <ExtendedData><Data name="code"><value>a</value></Data></ExtendedData><Point><coordinates>
        17,51,0
      </coordinates></Point></Placemark>
      <Placemark><name>road</name><LineString><coordinates>0,0 1,1</coordinates></LineString></Placemark>
      <Placemark><MultiGeometry><Point><coordinates>17.01, 51</coordinates></Point></MultiGeometry><name>pin</name>
      <ExtendedData><SchemaData><SimpleData name="code">b</SimpleData></SchemaData></ExtendedData></Placemark>
      </Folder><NetworkLink><Link><href>more.kml</href></Link></NetworkLink></Document></kml>""";
  private static final String TABLE = "id,x,y\n1,0,0\n2,3,4\n";

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  /** Packs files given as names and contents in turn. */
  private static byte[] zip(String... files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (int k = 0; k < files.length; k += 2) {
        out.putNextEntry(new ZipEntry(files[k]));
        out.write(files[k + 1].getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** Returns a workbook whose second sheet has a header and a station, and what is added to it. */
  private static byte[] workbook(Consumer<Worksheet> more) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      workbook.newWorksheet("Notes").value(0, 0, "A survey");
      Worksheet sheet = workbook.newWorksheet("Masts");
      sheet.value(0, 0, "Masts of 2020; floor 2");
      sheet.value(2, 1, "Name");
      sheet.value(2, 2, "X\n(m)");
      sheet.value(2, 3, "Y");
      sheet.value(3, 1, "a, \"b\"");
      sheet.value(3, 2, new BigDecimal("20.100000000000001"));
      sheet.value(3, 3, -2);
      sheet.style(3, 3).format("0.00\" m\"").set();
      more.accept(sheet);
      workbook.newWorksheet("Empty");
    }
    return bytes.toByteArray();
  }

  @Test
  void packedFilesReadLikePlainOnes() throws IOException {
    List<Station> expected = stations(read(TABLE));
    assertThat(stations(read(gzip(TABLE.getBytes(StandardCharsets.UTF_16))))).isEqualTo(expected);
    assertThat(stations(read(zip("a/", "", "a/t.csv", TABLE, "__MACOSX/a/._t.csv", "\0"))))
        .isEqualTo(expected);
    assertThat(stations(read(zip("files/icon.png", "\0", "files/b.kml", "", "doc.kml", KML))))
        .isEqualTo(stations(read(KML)));
    assertWarned("read only 'doc.kml'");
  }

  @Test
  void theSheetWithCoordinatesIsReadLikeATable() throws IOException {
    Network network =
        read(
            workbook(
                sheet -> {
                  sheet.value(5, 1, "Süd");
                  sheet.value(5, 2, "3");
                  sheet.value(5, 3, 1e-9);
                  sheet.value(6, 1, "planned");
                }));
    assertThat(positions(network)).containsExactly(new Point(20.1, -2), new Point(3, 1e-9));
    assertThat(names(network)).containsExactly("a, \"b\"", "Süd");
    assertWarned("read only the sheet 'Masts', not 'Notes';");
    assertWarned("skipped 1 without coordinates, in line 7");
  }

  @Test
  void aDateOrAFormulaWithoutAValueIsNoCoordinate() throws IOException {
    Consumer<Worksheet> row =
        sheet -> {
          sheet.value(4, 1, "c");
          sheet.value(4, 3, 1);
        };
    assertRefused(
        workbook(
            row.andThen(
                sheet -> {
                  sheet.value(4, 2, LocalDate.of(2024, 5, 10));
                  sheet.style(4, 2).format("dd.mm").set();
                })),
        "line 5, column 3",
        "2024-05-10");
    assertRefused(
        workbook(row.andThen(sheet -> sheet.formula(4, 2, "C4+1"))), "line 5, column 3", "=C4+1");
  }

  @Test
  void aDamagedArchiveIsReadOrRefusedInOneLine() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (byte[] whole :
        List.of(
            workbook(sheet -> {}),
            zip("doc.kml", KML),
            gzip(TABLE.getBytes(StandardCharsets.UTF_8)))) {
      List<Station> expected = stations(read(whole));
      assertRefused(Arrays.copyOf(whole, whole.length / 2), "cut off");
      for (int trial = 0; trial < 100; trial++) {
        byte[] bytes = whole.clone();
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        try {
          assertThat(stations(read(bytes))).isEqualTo(expected);
        } catch (InputException e) {
          assertThat(e.getMessage()).contains("input").doesNotContain("\n");
        }
      }
    }
  }

  @Test
  @Tag("scale")
  void theLimitOnSizeHoldsAfterUnpacking() throws IOException {
    byte[] mebibyte = "1 2\n".repeat(1 << 18).getBytes(StandardCharsets.UTF_8);
    byte[] member = gzip(mebibyte);
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(archive)) {
      out.setLevel(Deflater.BEST_SPEED);
      out.putNextEntry(new ZipEntry("xl/workbook.xml"));
      for (int k = 0; k <= 1024; k++) {
        members.write(member);
        out.write(mebibyte);
      }
    }
    assertRefused(members.toByteArray(), "unpacked", "1 GiB");
    assertRefused(archive.toByteArray(), "unpacked", "1 GiB");
  }

  @Test
  void gpxGivesItsWaypoints() throws IOException {
    Network network = read(GPX);
    assertThat(connectingRange(network)).isCloseTo(701.98, within(0.01));
    assertThat(stations(network)).extracting(Station::id).containsExactly(7L, 9L);
    assertThat(names(network)).containsExactly("mast", "mast");
    assertWarned("skipped 1 point(s) of routes and tracks");
    assertThat(read(GPX.replaceAll("<wpt.*", "")).size()).isOne();
    assertWarned("there are no waypoints");
  }

  @Test
  void kmlGivesItsPoints() throws IOException {
    Network network = read(KML);
    assertThat(connectingRange(network)).isCloseTo(701.98, within(0.01));
    assertThat(names(network)).containsExactly("pin", "pin");
    assertWarned("skipped 1 placemark(s) without a point");
    assertWarned("skipped 1 network link(s)");
    assertThat(names(read(KML, "columns", "id=code"))).containsExactly("a", "b");
  }

  @Test
  void jsonRecordsTakeColumnsAndNameTheirPlaces() throws IOException {
    String text =
        "[{\"k\": \"a\", \"pos\": [0, 0]}, {\"k\": \"b\", \"pos\": null}, {\"k\": \"c\", \"pos\": [3, 4]}]";
    assertRefused(text, "no pair of coordinate columns", "'pos.1'");
    assertThat(names(read(text, "columns", "id=k,x=pos.1,y=pos.2"))).containsExactly("a", "c");
    assertWarned("skipped 1 without coordinates, in record 2");
    assertThat(warnings).noneMatch(warning -> warning.contains("no effect"));
    assertRefused(
        "[{\"x\": 1, \"y\": 2},\n{\"x\": true, \"y\": 2}]", "line 2", "'true' is not a coordinate");
    assertRefused("[".repeat(100_000), "nesting depth");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<gexf><node x=\"1\" y=\"2\"/></gexf> | GEXF",
        "<?xml version=\"1.0\"?>~<sites a=\"1\" b=\"2\"/> | XML with the root 'sites'",
        "<!DOCTYPE html>~<html><br>1, 2 | HTML page",
        "```xml~<gpx></gpx>~``` | XML below a comment or a code fence",
        "// made today~[{\"x\": 1, \"y\": 2}] | JSON below a comment",
        "[1, 2,~3, 4] | JSON is a list of plain values",
        "{\"nodes\": [], \"links\": []} | an object with 'nodes' and 'links'",
        "{\"type\": \"Topology\"} | TopoJSON",
        "{\"spatialReference\": {}, \"features\": [{}]} | Esri",
        "{\"x\": 1, \"y\": 2}~{\"x\": 2, \"y\": 2} | JSON Lines",
        "Creator \"yFiles\"~Version 2.2~graph~[~ node [ id 1 label \"a\" x 1 y 2 ]~] | GML",
        "digraph G {~a [pos=\"1,2\"]~} | DOT",
        "*Vertices 1~1 \"a\" 0.1 0.2~*Edges | Pajek",
        "%PDF-1.4~1 0 obj | PDF",
        "SQLite format 3^ | GeoPackage",
        "ÐÏ\21à^^ | xls",
        "^^'~^^^^ | shapefile",
        "a\1\2\3\4\5\6b | binary data"
      },
      quoteCharacter = '´')
  void anyOtherFileIsRefusedAsWhatItIs(String content, String kind) {
    byte[] bytes =
        content.replace('~', '\n').replace('^', '\0').getBytes(StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> read(bytes))
        .hasMessageContaining(kind)
        .hasMessageNotContaining("quot");
  }

  @Test
  void otherArchivesAreRefusedAsWhatTheyAre() throws IOException {
    assertRefused(zip("mimetype", "", "content.xml", ""), "OpenDocument");
    assertRefused(zip("a.dbf", "", "a.shp", ""), "shapefile");
    assertRefused(zip("a.csv", TABLE, "b.csv", TABLE), "ZIP archive of 'a.csv' and 'b.csv'");
    assertRefused(gzip(gzip(new byte[1])), "archive inside an archive");
  }

  @Test
  void aPluginKeepsItsNameAndItsFilesWhenABuiltInFormatHasThemToo() throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(NetworkFormat.class.getName()), OwnGpx.class.getName());
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Networks extended = new Networks(loader, warnings::add);
      for (String text : List.of(GPX, KML)) {
        Path path = Files.writeString(folder.resolve("input"), text);
        assertThat(positions(extended.read(path, NetworkOptions.NONE)))
            .containsExactly(new Point(text.length(), text.length()));
      }
    }
  }

  /** A stranger's format, which claims all XML and puts a station at the file's length. */
  public static final class OwnGpx implements NetworkFormat {
    @Override
    public String name() {
      return "gpx";
    }

    @Override
    public String description() {
      return "a plugin";
    }

    @Override
    public boolean recognizes(TextFile file) {
      return file.head().startsWith("<");
    }

    @Override
    public void read(TextFile file, Survey survey) {
      Field length = new Field("" + file.text().length(), 1, 1);
      survey.add(null, length, length, null, null);
    }
  }
}
