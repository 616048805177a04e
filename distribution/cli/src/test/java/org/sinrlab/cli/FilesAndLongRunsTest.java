package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class FilesAndLongRunsTest {
  private static final String RUN = "run --algorithm decay --generate line:n=5";
  private static final String ENDLESS =
      "run --algorithm knockout --generate one-hop:n=300 --channel radio";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--trace {} --report {}",
        "--per-station {} --trace {}",
        "--report {} --per-station {}"
      })
  void twoOutputsCannotShareAFileUnderAnyName(String outputs) throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
    Invocation.of(RUN + " " + outputs, folder.resolve("./file"), link)
        .assertRefused("also written by");
    assertThat(folder.resolve("file")).doesNotExist();
  }

  @Test
  void aFigureCannotReplaceAnotherOutput() {
    Invocation.of(RUN + " --figures {} --trace {}", folder, folder.resolve("wave.svg"))
        .assertRefused("also written by --figures");
  }

  @Test
  void anInterruptedRunLeavesNoScratchFile() throws Exception {
    Process process = Invocation.start(folder, ENDLESS + " --trace trace.jsonl");
    try {
      while (process.isAlive()
          && Stream.of(folder.toFile().list()).noneMatch(name -> name.endsWith(".part"))) {
        Thread.sleep(10);
      }
      assertThat(process.isAlive()).isTrue();
      process.destroy();
      process.waitFor();
    } finally {
      process.destroyForcibly();
    }
    assertThat(folder.toFile().list()).containsExactly("log");
  }

  @Test
  void aTimeoutEndsARunThatWouldNot() {
    Invocation run = Invocation.of(ENDLESS + " --timeout 0.2 --format json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("\"status\":\"timed-out\"");
    assertThat(run.err()).contains("given up after 0.2 s");
  }

  @Test
  void replayStopsWhenNobodyReadsIt() throws IOException {
    Path schedule = Files.writeString(folder.resolve("schedule"), "2\n".repeat(100_000));
    long[] offered = {0};
    Writer closedAfterALine =
        new StringWriter() {
          @Override
          public void write(char[] text, int from, int length) {
            offered[0] += length;
          }

          @Override
          public void write(String text, int from, int length) {
            offered[0] += length;
          }
        };
    Writer pipe =
        new FilterWriter(closedAfterALine) {
          @Override
          public void flush() throws IOException {
            if (offered[0] > 100) {
              throw new IOException("Broken pipe");
            }
          }
        };
    String[] args = {"replay", "--generate", "line:n=3", "--schedule", schedule.toString()};
    Main.run(args, new PrintWriter(pipe), new PrintWriter(new StringWriter()));
    assertThat(offered[0]).as("of 2 million characters").isBetween(100L, 400_000L);
  }

  @Test
  void replayGivesEachReceptionsSinr() throws IOException {
    Path schedule = Files.writeString(folder.resolve("schedule"), "1 4\n");
    List<String> rows =
        Invocation.of("replay --generate line:n=4,spacing=0.5 --sinr --schedule {}", schedule)
            .out()
            .lines()
            .toList();
    assertThat(rows.get(0)).isEqualTo("round,receiver,sender,sinr");
    assertThat(rows.get(1)).startsWith("1,2,1,");
    // The signal is 1.5 · 2³ and the interference 1.5, in units of the noise.
    assertThat(Double.parseDouble(rows.get(1).substring(6))).isCloseTo(12 / 2.5, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void longWorkShowsItsStatusAndShortWorkNothing(boolean terminal) throws InterruptedException {
    StringWriter text = new StringWriter();
    new StatusLine(new PrintWriter(text), "quick", terminal, Duration.ofHours(1)).close();
    assertThat(text.toString()).isEmpty();
    try (StatusLine status =
        new StatusLine(new PrintWriter(text), "slow", terminal, Duration.ofMillis(1))) {
      status.show(() -> "round 7");
      while (!text.toString().contains("s: round 7")) {
        Thread.sleep(5);
      }
    }
    assertThat(text.toString()).endsWith(terminal ? " \r" : "round 7" + System.lineSeparator());
  }
}
