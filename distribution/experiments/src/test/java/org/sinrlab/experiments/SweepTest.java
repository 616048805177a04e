package org.sinrlab.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.experiments.internal.store.SweepFolder;
import org.sinrlab.model.InputException;

class SweepTest {
  private static final String PLAN =
      "algorithm: [gran-ubr-fast, decay]\ngenerate: {family: uniform, n: [20, 40], degree: 8}\nseed: 1..3\n";

  @TempDir Path folder;

  private static SweepPlan plan(String yaml) {
    return SweepPlan.parse(yaml, SweepTest.class.getClassLoader(), warning -> {});
  }

  private SweepResult sweep(String yaml, String name) {
    return new Sweep(plan(yaml)).run(folder.resolve(name), false);
  }

  @Test
  void threadsDoNotChangeAByteAndAlgorithmsShareASeedsNetwork() throws IOException {
    new Sweep(plan(PLAN)).threads(1).run(folder.resolve("one"));
    List<Row> rows =
        new Sweep(plan(PLAN)).threads(2).run(folder.resolve("two"), false).rows().toList();
    assertThat(folder.resolve("two/results.csv"))
        .hasSameBinaryContentAs(folder.resolve("one/results.csv"));
    assertThat(Files.readAllLines(folder.resolve("one/results.csv")))
        .hasSize(13)
        .first()
        .asString()
        .startsWith("algorithm,family,n,degree,seed,stations,")
        .endsWith(",fingerprint,status,error,problem,missing,program,command");
    List<Double> granularities = rows.stream().map(row -> row.number("log2Granularity")).toList();
    assertThat(granularities.subList(0, 6))
        .doesNotHaveDuplicates()
        .isEqualTo(granularities.subList(6, 12));
    long sum = rows.subList(0, 3).stream().mapToLong(row -> (long) row.rounds()).sum();
    assertThat(Files.readAllLines(folder.resolve("one/summary.csv")).get(1))
        .startsWith("gran-ubr-fast,uniform,20,8,3,3,0,0,0,0," + sum / 3);

    assertThat(folder.resolve("one/figures").toFile().list())
        .containsExactlyInAnyOrder(
            "rounds-1.pdf",
            "transmissions-1.pdf",
            "rounds-1.svg",
            "rounds-1.png",
            "transmissions-1.svg",
            "transmissions-1.png");
  }

  @Test
  void aGrownOrRespeltPlanDoesOnlyWhatIsMissing() {
    sweep(PLAN, "out");
    assertThat(
            sweep(
                    "seed: 1..4\nalpha: [3.0, 4]\ngenerate: {family: uniform, degree: 8.0, n: [2e1, 40]}\nalgorithm: [decay, gran-ubr-fast]\ncheck: false",
                    "out")
                .reused())
        .isEqualTo(12);
    assertThat(sweep(PLAN + "epsilon: 1", "out").reused()).isZero();
    assertThat(sweep(PLAN, "out").reused()).isEqualTo(12);
    sweep(PLAN, "fresh");
    assertThat(folder.resolve("out/results.csv"))
        .hasSameBinaryContentAs(folder.resolve("fresh/results.csv"));
  }

  @Test
  void aJournalCutAtAnyByteResumesToTheSameResults() throws IOException {
    sweep(PLAN, "whole");
    byte[] journal = Files.readAllBytes(folder.resolve("whole/runs.jsonl"));
    for (int length : new int[] {0, 1, journal.length / 2, journal.length - 1}) {
      Files.write(
          Files.createDirectories(folder.resolve("cut")).resolve("runs.jsonl"),
          Arrays.copyOf(journal, length));
      assertThat(sweep(PLAN, "cut").reused())
          .isEqualTo((int) IntStream.range(0, length).filter(k -> journal[k] == '\n').count());
      assertThat(folder.resolve("cut/results.csv"))
          .hasSameBinaryContentAs(folder.resolve("whole/results.csv"));
      assertThat(Files.readAllLines(folder.resolve("cut/runs.jsonl"))).hasSize(12);
    }
  }

  @Test
  void aFolderOfVersionOneStillOpensWhole() throws IOException {
    Path stored = Path.of("src/test/resources/sweep-version-1");
    for (String name : stored.toFile().list()) {
      Files.copy(
          stored.resolve(name), Files.createDirectories(folder.resolve("old")).resolve(name));
    }
    String plan = Files.readString(stored.resolve("plan.yaml"));
    Files.writeString(folder.resolve("old/results.csv"), "the old table");
    SweepResult first = sweep(plan, "old");
    assertThat(List.of(first.reused(), first.redone(), first.changed())).containsExactly(0, 7, 0);
    assertThat(folder.resolve("old/runs.jsonl"))
        .content()
        .startsWith(Files.readString(stored.resolve("runs.jsonl")));
    assertThat(folder.resolve("old/earlier/1/results.csv")).hasContent("the old table");
    assertThat(folder.resolve("old/sweep.json")).content().contains("\"version\":2");
    assertThat(sweep(plan, "old").reused()).isEqualTo(7);
  }

  @Test
  void aChangedNetworkFileIsANewSettingAndItsNameStaysText() throws IOException {
    String name = "=a_b & <i>.csv";
    Path plan =
        Files.writeString(
            folder.resolve("plan.yaml"),
            "algorithm: decay\nnetwork: ['" + name + "', other.csv]\n");
    Files.writeString(folder.resolve("other.csv"), "1,0,0\n");
    for (String rows : List.of("1,0,0\n2,1,0\n", "1,0,0\n2,1,0\n3,2,0\n")) {
      Files.writeString(folder.resolve(name), rows);
      SweepResult result =
          new Sweep(SweepPlan.read(plan, getClass().getClassLoader(), warning -> {}))
              .run(folder.resolve("out"));
      assertThat(result.rows().toList().get(0).number("stations")).isEqualTo(rows.lines().count());
    }
    assertThat(folder.resolve("out/results.csv")).content().contains(",'=a_b & <i>.csv,");
    assertThat(folder.resolve("out/summary.tex"))
        .content()
        .contains("=a\\_b \\&", "\\textless{}i\\textgreater{}.csv");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .doesNotContain("<i>")
        .contains("&lt;i&gt;");
  }

  @Test
  void failuresAreRowsAndAreCounted() throws IOException {
    String plan =
        "algorithm: [crasher, gran-ubr, round-robin]\ngenerate: line:n=9\nmax-rounds: 50\nseed: 1..2\nset: {dilution: [4, 5]}";
    SweepResult result = new Sweep(plan(plan)).run(folder.resolve("out"));
    assertThat(result.statuses())
        .containsEntry("crashed", 2L)
        .containsEntry("round-limit", 4L)
        .containsEntry("complete", 2L);
    assertThat(result.isSuccess()).isFalse();
    assertThat(folder.resolve("out/results.csv"))
        .content()
        .contains("crashed,java.lang.ArithmeticException: on purpose");
    assertThat(Files.readAllLines(folder.resolve("out/summary.csv")).get(1))
        .startsWith("crasher,line,9,50,,2,0,0,0,0,2,")
        .endsWith(",1,0.342,1");
    assertThat(folder.resolve("out/figures/failure-rate-1.pdf"))
        .binaryContent()
        .startsWith("%PDF-1.4".getBytes(StandardCharsets.US_ASCII));
  }

  @Test
  void aFolderInUseOrOfOtherFilesIsRefused() throws IOException {
    try (SweepFolder held = new SweepFolder(folder.resolve("busy"), "any", warning -> {})) {
      assertThat(held.journal().has("")).isFalse();
      assertThatThrownBy(() -> sweep(PLAN, "busy")).hasMessageContaining("in use by another sweep");
    }
    Files.writeString(
        Files.createDirectories(folder.resolve("mine")).resolve("results.csv"), "precious");
    assertThatThrownBy(() -> sweep(PLAN, "mine")).hasMessageContaining("not a sweep's folder");
    Files.writeString(
        folder.resolve("busy/sweep.json"), "{\"format\":\"sinr-sweep\",\"version\":3}");
    assertThatThrownBy(() -> sweep(PLAN, "busy")).hasMessageContaining("upgrade");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "algorithm: decay; generate: line:n=5; sede: 3 | line 3, column 1 | did you mean 'seed'",
        "algorithm: [decay, alloha]; generate: line:n=5 | line 1, column 20 | did you mean 'aloha'",
        "algorithm: decay; generate: {family: line, n: [5, 0]} | line 2, column 33 | n must be",
        "algorithm: decay; generate: {family: line} | line 2 | is missing",
        "algorithm: [decay, size-ubr]; generate: line:n=5; alpha: [3, 2] | line 1, column 20 | alpha above 2",
        "algorithm: decay; generate: line:n=5; set: {dilution: 4} | line 3 | no plugin of the plan",
        "algorithm: decay; generate: line:n=5; until: quiet | line 1 | never falls silent",
        "algorithm: decay; generate: line:n=5; seed: 9..1 | line 3 | must rise",
        "algorithm: decay; generate: line:n=5; seed: 1..2000; alpha: 2..2000 | line 4 | more runs than the limit",
        "algorithm: decay; seed: 1; seed: 2 | line 3 | given twice",
        "algorithm: decay; network: absent.csv | line 2 | no such file",
        "algorithm: decay | line 1 | exactly one of",
        "algorithm: gran-ubr; adversary: {family: fan, gadgets: 2} | line 1 | do not apply",
        "algorithm: decay; adversary: {family: fan, gadets: 2} | line 2 | did you mean 'gadgets'",
        "algorithm: [decay; seed: 1 | line 2 | malformed YAML",
        "version: 2 | line 1 | upgrade"
      })
  void aFaultIsFoundBeforeAnyRunWithItsLine(String lines, String place, String cause) {
    assertThatThrownBy(() -> plan(lines.replace("; ", "\n")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(place, cause);
  }
}
