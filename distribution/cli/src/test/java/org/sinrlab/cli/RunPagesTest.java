package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be checked of a run's page and figures without a browser. */
class RunPagesTest {
  @TempDir Path folder;

  @Test
  @Tag("scale")
  void aPageKeepsEveryRoundWhileItIsUnderItsLimit() throws IOException {
    Path page = folder.resolve("run.html");
    Path trace = folder.resolve("trace");
    Invocation.json(
        "run --algorithm aloha --generate line:n=60 --set probability=0.05 --until quiet --max-rounds 25000 --report {} --trace {}",
        page,
        trace);

    String json =
        Files.readString(page).split("type=\"application/json\">", 2)[1].split("</script>", 2)[0];
    long rounds =
        Files.readAllLines(trace).stream()
            .filter(line -> line.contains("\"transmitters\""))
            .count();
    assertThat(rounds).isGreaterThan(20_000);
    assertThat(new ObjectMapper().readTree(json).get("frames")).hasSize((int) rounds);
  }

  @Tag("scale")
  @Test
  void outputsGetAFigureOfTheirOwn() throws IOException {
    String run = "run --algorithm box-tdma --generate grid:n=9 --figures {} --problem ";
    Invocation.json(run + "colouring", folder.resolve("colouring"));
    Invocation.json(run + "local-broadcast", folder.resolve("local"));

    assertThat(folder.resolve("colouring/outputs.png")).isNotEmptyFile();
    assertThat(folder.resolve("local/wave.png")).isNotEmptyFile();
    assertThat(folder.resolve("local/outputs.png")).doesNotExist();
  }
}
