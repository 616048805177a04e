package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.experiments.internal.store.SweepFolder;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ExperimentCommandsTest {
  @TempDir Path folder;

  /** Returns a jar that lists one class as an algorithm. */
  private Path jarOffering(String className) throws IOException {
    Path jar = folder.resolve(className + ".jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("META-INF/services/" + Algorithm.class.getName()));
      out.write(className.getBytes(StandardCharsets.UTF_8));
    }
    return jar;
  }

  @Test
  void pluginsAreLoadedFromJarsAndAMissingClassGetsOneLine() throws IOException {
    assertThat(
            Invocation.of(
                    "run --algorithm boaster --generate line:n=5 --check --plugins {}",
                    jarOffering(Boaster.class.getName()))
                .exit())
        .isOne();
    assertThat(Invocation.of("list --plugins {}", folder).out()).contains("boaster");
    Invocation.of("list --plugins {}", jarOffering("no.Such"))
        .assertRefused("cannot be loaded", "no.Such");
  }

  @Test
  @Timeout(240)
  @Tag("scale")
  void aSweepKilledHalfWayResumesToTheSameBytesAndIsLockedMeanwhile() throws Exception {
    Path plan =
        Files.writeString(
            folder.resolve("plan.yaml"),
            "algorithm: [round-robin, decay]\ngenerate: uniform:n=300\nseed: 1..200\n");
    Path journal = folder.resolve("killed/runs.jsonl");
    Process process = Invocation.start(folder, "sweep plan.yaml --output killed --threads 1");
    try {
      while (process.isAlive() && !(Files.exists(journal) && Files.size(journal) > 2000)) {
        Thread.sleep(5);
      }
      assertThatThrownBy(
              () -> new SweepFolder(folder.resolve("killed"), "any", warning -> {}).close())
          .hasMessageContaining("in use");
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(
            Invocation.json("sweep {} --output {}", plan, folder.resolve("killed"))
                .get("reused")
                .asInt())
        .isBetween(1, 399);
    Invocation.json("sweep {} --output {}", plan, folder.resolve("whole"));
    assertThat(folder.resolve("killed/results.csv"))
        .hasSameBinaryContentAs(folder.resolve("whole/results.csv"));
  }

  @Test
  void figuresAreWellFormedAndDrawn() throws Exception {
    Invocation.json("run --algorithm gran-ubr-fast --generate uniform:n=150 --figures {}", folder);
    for (String name : List.of("network", "wave", "round")) {
      Element svg = svg(folder.resolve(name + ".svg"));
      assertThat(svg.getTagName()).isEqualTo("svg");
      BufferedImage image = ImageIO.read(folder.resolve(name + ".png").toFile());
      // The upper four fifths hold the map and no legend, and every map marks a station in
      // vermilion.
      assertThat(
              Arrays.stream(
                      image.getRGB(
                          0,
                          0,
                          image.getWidth(),
                          image.getHeight() * 4 / 5,
                          null,
                          0,
                          image.getWidth()))
                  .filter(rgb -> rgb == 0xffd55e00)
                  .count())
          .as(name)
          .isGreaterThan(50);
      assertThat(ticks(svg, "x", "y")).as(name).isGreaterThan(3);
      assertThat(ticks(svg, "y", "x")).as(name).isGreaterThan(3);
    }
  }

  private static Element svg(Path file) throws Exception {
    String text = Files.readString(file).replaceFirst("<!DOCTYPE[^>]*>", "");
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))
        .getDocumentElement();
  }

  /**
   * Counts the lines that extend by the ten units of a tick across an axis and not at all along it.
   */
  private static long ticks(Element svg, String along, String across) {
    NodeList lines = svg.getElementsByTagName("line");
    return IntStream.range(0, lines.getLength())
        .mapToObj(k -> (Element) lines.item(k))
        .filter(line -> extent(line, along) == 0 && Math.round(extent(line, across)) == 10)
        .count();
  }

  private static double extent(Element line, String axis) {
    return Math.abs(
        Double.parseDouble(line.getAttribute(axis + "2"))
            - Double.parseDouble(line.getAttribute(axis + "1")));
  }

  @Test
  @Tag("scale")
  void oneExperimentCanBeReproducedAlone() throws IOException {
    assertThat(
            Invocation.json("reproduce --only lower-twins --output {}", folder)
                .get("holds")
                .asBoolean())
        .isTrue();
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("1 of 1 verdicts hold", "lower-twins/results.csv");
  }

  @Test
  @Tag("scale")
  void aMeasurementIsNoVerdict() throws IOException {
    assertThat(
            Invocation.json("reproduce --only alpha-2 --output {}", folder)
                .at("/experiments/0/kind")
                .asText())
        .isEqualTo("measurement");
    assertThat(Invocation.of("reproduce --only alpha-2 --output {}", folder).out())
        .contains("measured: ")
        .doesNotContain("holds");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("Measurements only")
        .doesNotContain("Holds.");
  }

  @Test
  @Tag("scale")
  void everyVerdictHoldsUntilAnAlgorithmBreaksItsBound() throws IOException {
    Path output = folder.resolve("paper");
    assertThat(Invocation.json("reproduce --output {}", output).get("experiments")).hasSize(16);
    Invocation broken =
        Invocation.of(
            "reproduce --algorithm boaster --plugins {} --output {}",
            jarOffering(Boaster.class.getName()),
            output);
    assertThat(broken.exit()).isOne();
    assertThat(broken.out().lines().filter(line -> line.contains("FAILS:")))
        .singleElement()
        .asString()
        .contains("baselines", "boaster");
  }

  @Test
  @Tag("scale")
  void aMillionStationsFinish() throws IOException {
    assertThat(
            Invocation.json("run --algorithm gran-ubr-fast --generate uniform:n=1e6")
                .get("informed")
                .asInt())
        .isEqualTo(1_000_000);
  }
}
