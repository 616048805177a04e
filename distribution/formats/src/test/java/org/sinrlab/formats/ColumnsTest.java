package org.sinrlab.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;

/**
 * Which column is what: in the tables that R, pandas and GIS programs write, and without a header.
 */
class ColumnsTest extends FileFixture {
  private static final List<Station> EXPECTED =
      List.of(
          new Station(1, 10.5, 20.25), new Station(2, 13.5, 24.25), new Station(3, 19.5, 32.25));

  /** Fills a row's pattern three times: i counts from 0, n from 1, and x and y are a position. */
  private static String table(String header, String row) {
    StringBuilder text = new StringBuilder(header.isEmpty() ? "" : header + "\n");
    for (Station station : EXPECTED) {
      text.append(
              row.replace("{i}", "" + (station.id() - 1))
                  .replace("{n}", "" + station.id())
                  .replace("{x}", "" + station.position().x())
                  .replace("{y}", "" + station.position().y()))
          .append('\n');
    }
    return text.toString().replace('`', '"').replace('→', '\t');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",x,y | {i},{x},{y}",
        "→x→y | {i}→{x}→{y}",
        "x y | {i} {x} {y}",
        "x,y | {i},{x},{y}",
        ",0,1 | {i},{x},{y}",
        "0 1 | {i} {x} {y}",
        "0,1,2 | {n},{x},{y}",
        ",0,1,2 | {i},{n},{x},{y}",
        ",Unnamed: 0,x,y | {i},{i},{x},{y}",
        ",index,x,y | {i},7,{x},{y}",
        "``,`x`,`y` | `{n}`,{x},{y}",
        "``,`X`,`x`,`y` | `{n}`,{n},{x},{y}",
        "`X`,`x`,`y` | {n},{x},{y}",
        "``,`V1`,`V2` | `{n}`,{x},{y}",
        "`V1` `V2` | `{n}` {x} {y}",
        "`x`→`y` | `{n}7`→{x}→{y}",
        "`id`,`x`,`y` | `{n}`,{n},{x},{y}",
        "`id` `x` `y` `z` | `{n}` {n} {x} {y} NA",
        "`x`,`y`,`name` | `{n}`,{x},{y},``",
        "`name`,`x`,`y` | `#{n}`,{x},{y}",
        "`name`,`x`,`y` | `s{n}`,`{x}`,`{y}`,``",
        "#,x,y | {n},{x},{y}",
        "`#`,`x`,`y` | `{n}`,`{x}`,`{y}`",
        "name,x,y | ,{x},{y}",
        "x,y,name | {x},{y},",
        "x,y,name | {x},{y},NA",
        "id,x,y | ,{x},{y}",
        "zone_id,stop_id,x,y | 7,{n},{x},{y}",
        "site,node,x,y | roof,{n},{x},{y}",
        "id x y | {n},{x},{y}",
        "id,x,y | {n} {x} {y}",
        "id;x;y | {n}→{x}→{y}",
        "x, y | {x};{y}",
        "id,geometry,note | {n},POINT ({x} {y}),",
        "WKT | POINT({x} {y})",
        "the_geom,id | `Point ZM ({x} {y} 0 {n})`,{n}"
      })
  void anOrdinaryTableIsRead(String header, String row) throws IOException {
    assertThat(stations(read(table(header, row)))).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "TITLE,x,y | s{n},{x},{y}",
        "id,name,x,y | {n},s{n},{x},{y}",
        "stop_id,stop_name,x,y | {n},s{n},{x},{y}",
        ",x,y | s{n},{x},{y}",
        "`x` `y` | `s{n}` {x} {y}",
        "`V1` `V2` | `s{n}` {x} {y}",
        "name,Title,x,y | ,s{n},{x},{y}"
      })
  void namesBecomeLabels(String header, String row) throws IOException {
    Network network = read(table(header, row), "source", "s2");
    assertThat(names(network)).containsExactly("s1", "s2", "s3");
    assertThat(network.source()).isOne();
  }

  @Test
  void namesMayRepeatButKeysMayNot() throws IOException {
    assertThat(names(read("name,x,y\npole,0,0\npole,1,0\n,2,0\n")))
        .containsExactly("pole", "pole", "3");
    assertWarned("repeat or are missing");
    assertRefused(
        "car_id,time,x,y\n7,0,0,0\n7,1,1,0\n", "line 3", "already used", "--columns id=none");
    assertThat(read("fid,osm_id,x,y\n4,8,0,0\n").deployment().id(0)).isEqualTo(4);
    assertWarned("--columns id=osm_id");
  }

  @Test
  void anExtraFieldIsNoRowNameWhereItCouldBeSomethingElse() {
    assertRefused(table("id,x,y", "{n},{x},{y},7"), "4 field(s)");
    assertRefused(table("x y", "{x} {y} 0"), "3 field(s)");
    assertRefused("x,y\n10,20,0\n13,24,0\n", "3 field(s)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{x} {y} {n} | taken as x,y,z; column 1 ['10.5', '13.5', '19.5']; column 2",
        "{n} {x} | x only counts the rows",
        "{i},{n},{x},{y} | x only counts the rows; column 1 ['0', '1', '2']",
        "0.5 {x} {y} | taken as x,y,z; but then x is the same in every row",
        "{n}0 {x} {y} | the IDs are scattered like a coordinate",
        "7,{n},{x},{y} | IDs repeat",
        "{n} 0 {x} {y} 1.5 | 5 columns and no header",
        "{n} {n}.5 {x} {y} | taken as id,x,y,z; column 1"
      })
  void aDoubtfulGuessShowsTheColumnsAndAdvisesNone(String row, String doubt) throws IOException {
    try {
      read(table("", row));
    } catch (InputException e) {
      warnings.add(e.getMessage());
    }
    assertWarned(doubt);
    assertWarned("--columns ROLE,ROLE");
    assertThat(warnings).noneMatch(ADVICE.asPredicate());
  }

  @Test
  void aLatticeWithLongRowsRaisesNoDoubt() throws IOException {
    read(
        IntStream.range(0, 600)
            .mapToObj(k -> (k + 1) + " " + k % 300 + " " + k / 300)
            .collect(Collectors.joining("\n")));
    assertNothingDoubted();
  }

  @Test
  void aFirstRowOfZeroAndOneAmongWholeNumbersStaysAStation() throws IOException {
    assertThat(read("0,1\n4,7\n3,2\n").size()).isEqualTo(3);
    assertWarned("'0,1', is taken as a station");
    assertThat(read(table("1,2", "{x},{y}")).size()).isEqualTo(4);
    assertWarned("'1,2', is taken as a station");
  }

  @Test
  void aMissingNameIsNoLabel() throws IOException {
    assertThat(names(read("id,x,y,name\n1,0,0,NA\n2,1,0,b\n"))).containsExactly("1", "b");
  }

  @Test
  void aTableWhoseRowsAllLookLikeCommentsSaysSo() {
    assertRefused("name,x,y\n#1,0,0\n#2,1,0\n", "no stations");
    assertWarned("in lines 2 and 3; if a station's name starts with #");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NA", "N/A", "#N/A", "NULL", "<NA>"})
  void aMissingCoordinateSkipsItsRowAlsoAtTheTop(String mark) throws IOException {
    assertThat(stations(read(table("id,x,y\n9," + mark + "," + mark, "{n},{x},{y}"))))
        .isEqualTo(EXPECTED);
    assertWarned("skipped 1 without coordinates, in line 2");
  }

  @Test
  void geometriesThatAreNoPointsAreSkippedAloud() throws IOException {
    assertThat(
            stations(
                read(
                    table(
                        "id,wkt\n7,\n8,`LINESTRING (0 0, 1 1)`\n9,POINT EMPTY",
                        "{n},POINT ({x} {y})"))))
        .isEqualTo(EXPECTED);
    assertWarned("skipped 1 without coordinates, in line 2");
    assertWarned("not one point, in lines 3 and 4");
    assertRefused("id,wkt\n1,POINT (0 0)\n2,here\n", "line 3, column 2", "not a point");
  }

  @Test
  void whatCouldBeAStationOrASettingIsNotSkippedInSilence() throws IOException {
    read(
        "% beta = 2\n# Range (m): 9\n# epsilom: 0.2\n# date: 2020\n# source: https://example.org\nname,x,y,range\n#1,0,0,5\nb,1,0,5\n# alpha: 4\n");
    assertWarned("line 1 is taken as a remark; to set the beta");
    assertWarned("in line 2 is not a setting");
    assertWarned("did you mean 'epsilon'?");
    assertWarned("the shape of a row, in line 7");
    assertWarned("line 9 is taken as a remark; to set the alpha");
    assertWarned("the column 'range' is not used");
    assertThat(warnings)
        .noneMatch(warning -> warning.contains("'date'") || warning.contains("--source"));
    read(
        "# format: sinr-network\n# id_space: 9\n# range 3\n# beta: 1\n# beta: 2\nid,x,y,lable\n1,0,0,a\n");
    assertWarned("did you mean 'id-space'?");
    assertWarned("line 3 is taken as a remark; to set the range");
    assertWarned("again in line 5");
    assertWarned("'lable' is not used");
    read("x,y,title\n0,0,a\n1,1,Total\n");
    assertWarned("looks like a summary row");
    assertRefused("title,x,y\na,0,0\nTotal,1,1\n", "line 3", "summary row");
    read(
        "{\"type\": \"Feature\", \"properties\": {\"radius_m\": 5}, \"geometry\": {\"coordinates\": [1, 2]}}");
    assertWarned("under 'radius_m' are not used");
  }

  @Test
  void aPowerOfUnknownUnitComesWithTheRemedy() throws IOException {
    assertThat(read("x,y,tx\n0,0,14\n1,0,20\n", "columns", "power=tx").power(1)).isEqualTo(20);
    assertWarned("put dBm into the column's name");
    assertThatThrownBy(() -> read("x,y,tx\n0,0,-3\n", "columns", "power=tx"))
        .hasMessageContaining("dBm");
    assertThat(read("x,y,P (dBW)\n0,0,-30\n1,0,-10\n", "columns", "power=3").power(1))
        .isEqualTo(100);
  }
}
