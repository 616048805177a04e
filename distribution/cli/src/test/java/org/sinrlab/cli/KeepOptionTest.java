package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeepOptionTest {
  @TempDir Path folder;

  /** Sweeps into one folder, and returns the row of the only run. */
  private String sweep(String more) throws IOException {
    Files.writeString(folder.resolve("net.csv"), "x,y\n0,0\n1,0\n2,0\n900,0\n");
    Path plan =
        Files.writeString(
            folder.resolve("plan.yaml"), "algorithm: round-robin\nnetwork: net.csv\n" + more);
    Invocation.json("sweep {} --output {}", plan, folder.resolve("out"));
    List<String> rows = Files.readAllLines(folder.resolve("out/results.csv"));
    assertThat(rows).hasSize(2);
    return rows.get(1);
  }

  @Test
  void aSweepTellsARunWithoutTheStraysFromOneWithThem() throws IOException {
    assertThat(sweep("")).contains(",4,4,4,true,").doesNotContain("--keep");
    assertThat(sweep("keep: largest")).contains(",3,3,3,true,", "--keep largest");
    assertThat(
            Invocation.json("network --network {} --keep largest", folder.resolve("net.csv"))
                .get("range")
                .asDouble())
        .isEqualTo(1.25);
  }
}
