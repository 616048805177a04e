package org.sinrlab.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PlotTest {
  @TempDir private Path folder;

  private Document svg(Plot plot) throws Exception {
    plot.figure().orElseThrow().save(folder, "plot");
    String text = Files.readString(folder.resolve("plot.svg")).replaceFirst("<!DOCTYPE[^>]*>", "");
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(text)));
  }

  private static List<Element> all(Document svg, String tag) {
    NodeList nodes = svg.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(k -> (Element) nodes.item(k)).toList();
  }

  private static double number(Element element, String name) {
    return Double.parseDouble(element.getAttribute(name));
  }

  /** Returns the upright lines that are not black, which are the intervals. */
  private static List<Element> bars(Document svg) {
    return all(svg, "line").stream()
        .filter(line -> number(line, "x1") == number(line, "x2"))
        .filter(line -> !line.getAttribute("style").contains("stroke:rgb(0,0,0)"))
        .toList();
  }

  @Test
  void aBarIsWholeOnALogarithmicAxisThatItsValuesChose() throws Exception {
    Plot plot = new Plot("title", "n", "rounds");
    plot.measured("a", 100, 200, 100, 400);
    plot.measured("a", 150, 9706, 7699, 11_713);
    Document svg = svg(plot);
    Element frame = all(svg, "rect").get(1);
    List<Element> bars = bars(svg);
    double[] lengths =
        bars.stream().mapToDouble(bar -> number(bar, "y2") - number(bar, "y1")).toArray();
    assertThat(lengths[1] / lengths[0])
        .isCloseTo(Math.log(11_713 / 7699.0) / Math.log(4), within(1e-3));
    assertThat(number(bars.get(1), "y1")).isGreaterThan(number(frame, "y"));
    assertThat(number(bars.get(0), "y2")).isLessThan(number(frame, "y") + number(frame, "height"));
  }

  @Test
  void barsMoveApartOnlyWhereTheyWouldHideEachOther() throws Exception {
    Plot plot = new Plot("title", "n", "rounds");
    plot.measured("a", 1, 10, 8, 12);
    plot.measured("a", 2, 10, 8, 12);
    plot.measured("b", 1, 11, 9, 13);
    plot.measured("b", 2, 20, 18, 22);
    double[] xs = bars(svg(plot)).stream().mapToDouble(bar -> number(bar, "x1")).toArray();
    assertThat(xs[2] - xs[0]).isGreaterThan(2 * SeriesStyle.RADIUS);
    assertThat(xs[3]).isEqualTo(xs[1]);
  }

  @Test
  void anIntervalStandsOnItsPointEvenIfThatIsTheOnlyOne() throws Exception {
    Plot plot = new Plot("title", "n", "rounds");
    plot.measured("a", 300, 10, 8, 12);
    Document svg = svg(plot);
    assertThat(number(bars(svg).get(0), "x1"))
        .isCloseTo(number(all(svg, "ellipse").get(2), "cx"), within(0.5));
  }

  @Test
  void aLineBreaksWhereNoRunIsComplete() throws Exception {
    Plot plot = new Plot("title", "n", "rounds");
    for (int x : new int[] {1, 2, 4, 5}) {
      plot.measured("a", x, 10, Double.NaN, Double.NaN);
    }
    plot.partial("a", 3, Double.NaN, Double.NaN, Double.NaN);
    assertThat(
            all(svg(plot), "path").stream()
                .filter(path -> path.getAttribute("style").contains("stroke:rgb(0,114,178)"))
                .map(path -> path.getAttribute("d").replaceAll("[^ML]", "")))
        .containsExactly("MLML");
  }

  @Test
  void ticksAreRoundAndLongNumbersGetAnExponent() {
    Scale decades = new Scale(true, 150, 11_713);
    assertThat(decades.ticks(0, ticks -> true)).containsExactly(200, 500, 1000, 2000, 5000, 10_000);
    assertThat(decades.ticks(0, ticks -> ticks.length < 3)).containsExactly(1000, 10_000);
    assertThat(decades.label(10_000)).isEqualTo("10,000");
    Scale large = new Scale(false, 0, 3e8);
    assertThat(large.ticks(0, ticks -> ticks.length < 5)).containsExactly(0, 1e8, 2e8, 3e8);
    assertThat(large.label(2.5e8)).isEqualTo("2.5·10⁸");
  }
}
