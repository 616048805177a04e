package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrayMapsTest {
  /** A station's disc. The one in the legend is drawn around zero. */
  private static final Pattern DISC = Pattern.compile("<ellipse cx=\"([1-9][\\d.]*)\"");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"'', true", "' --range 1', true", "' --range 1e6', false"})
  void aMapFramesTheRestUnlessAChosenRangeJoinsTheStray(String range, boolean closesIn)
      throws IOException {
    Path file = Files.writeString(folder.resolve("net.csv"), "x,y\n0,0\n1,0\n2,0\n90000,0\n");
    Path page = folder.resolve("run.html");
    Invocation.json("network --network {} --figures {}" + range, file, folder);
    Invocation.json("run --algorithm round-robin --network {} --report {}" + range, file, page);
    double[] xs =
        DISC.matcher(Files.readString(folder.resolve("network.svg")))
            .results()
            .mapToDouble(disc -> Double.parseDouble(disc.group(1)))
            .toArray();
    assertThat(xs).hasSize(closesIn ? 3 : 4);
    assertThat(xs[2] - xs[0] > 400).isEqualTo(closesIn);
    assertThat(page).content().contains(closesIn ? "\"strays\":[3]" : "\"strays\":[]");
  }
}
