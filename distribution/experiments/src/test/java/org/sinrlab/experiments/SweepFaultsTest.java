package org.sinrlab.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.experiments.internal.execution.RunExecutor;
import org.sinrlab.experiments.internal.execution.ThreadedRuns;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunSpec;

/** What a sweep does when code, files or plans change under it, or a plugin misbehaves. */
@Timeout(120)
class SweepFaultsTest {
  private static final String PLAN = "algorithm: decay\ngenerate: line:n=5\nseed: 1..3\n";
  private static final ClassLoader LOADER = SweepFaultsTest.class.getClassLoader();

  @TempDir Path folder;
  private final List<String> warnings = new CopyOnWriteArrayList<>();

  private SweepResult sweep(String yaml, ClassLoader loader) {
    return new Sweep(SweepPlan.parse(yaml, loader, warnings::add))
        .run(folder.resolve("out"), false);
  }

  private SweepPlan read(Path plan) {
    return SweepPlan.read(plan, LOADER, warnings::add);
  }

  private Path jar(String name, String entry, String content, String classPath) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
    try (JarOutputStream out =
        new JarOutputStream(Files.newOutputStream(folder.resolve(name)), manifest)) {
      out.putNextEntry(new JarEntry(entry));
      out.write(content.getBytes(StandardCharsets.UTF_8));
    }
    return folder.resolve(name);
  }

  private SweepResult sweepWithHelper(String content, String yaml) throws IOException {
    jar("helper.jar", "Helper.class", content, "");
    URL[] jars = {jar("plugin.jar", "notes.txt", "unchanged", "helper.jar").toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(jars, LOADER)) {
      return sweep(yaml, loader);
    }
  }

  @Test
  void aRunIsReusedOnlyForTheSameCodeEvenIfJustASecondJarChanged() throws IOException {
    sweepWithHelper("first", PLAN);
    assertThat(sweepWithHelper("first", PLAN).reused()).isEqualTo(3);

    SweepResult mixed = sweepWithHelper("second", PLAN.replace("1..3", "1..5"));
    assertThat(List.of(mixed.reused(), mixed.redone())).containsExactly(0, 3);
    assertThat(mixed.rows().map(row -> row.value("program")).distinct()).hasSize(1);
    assertThat(warnings)
        .anyMatch(line -> line.startsWith("3 stored runs of this plan were made by other code"));

    assertThat(sweepWithHelper("first", PLAN).reused()).as("nothing was deleted").isEqualTo(3);
  }

  private SweepResult sweepWithJars(Path... jars) throws IOException {
    URL[] urls = new URL[jars.length];
    for (int k = 0; k < jars.length; k++) {
      urls[k] = jars[k].toUri().toURL();
    }
    try (URLClassLoader loader = new URLClassLoader(urls, LOADER)) {
      return sweep(PLAN, loader);
    }
  }

  @ParameterizedTest
  @CsvSource({"Same.class, 0", "my/table.txt, 0", "META-INF/LICENSE, 3", "module-info.class, 3"})
  void theOrderOfJarsCountsWhereItDecidesWhatIsLoaded(String entry, int reused) throws IOException {
    Path first = jar("a.jar", entry, "first", "");
    Path second = jar("b.jar", entry, "second", "");
    sweepWithJars(first, second);
    assertThat(sweepWithJars(second, first).reused()).isEqualTo(reused);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lib\\x.jar", "a[1]^.jar", "a+b%20c.jar"})
  void aJarThatAManifestNamesOddlyIsCovered(String linked) throws IOException {
    Files.createDirectory(folder.resolve("lib"));
    Path plugin = jar("plugin.jar", "notes.txt", "", "absent|.jar " + linked);
    jar(linked.replace("%20", " "), "Helper.class", "first", "");
    sweepWithJars(plugin);
    jar(linked.replace("%20", " "), "Helper.class", "second", "");
    assertThat(sweepWithJars(plugin).redone()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "status, '\"incomplete\"', 3",
    "rounds, 77777, 3",
    "metrics, '{\"receptions\":-1}', 3",
    "figures, '{\"colours\":2}', 3",
    "error, '\"in other words\"', 0"
  })
  void aRunWentDifferentlyIfAnyResultDidThoughItsFingerprintIsTheSame(
      String field, String value, int changed) throws IOException {
    String plan = PLAN + "metrics: receptions";
    sweep(plan, LOADER);
    Path journal = folder.resolve("out/runs.jsonl");
    ObjectMapper json = new ObjectMapper();
    StringBuilder older = new StringBuilder();
    for (String line : Files.readAllLines(journal)) {
      ObjectNode run = ((ObjectNode) json.readTree(line)).put("program", "older");
      older.append(run.set(field, json.readTree(value)).toString()).append('\n');
    }
    Files.writeString(journal, older);
    SweepResult again = sweep(plan, LOADER);
    assertThat(List.of(again.redone(), again.changed())).containsExactly(3, changed);
  }

  @Test
  void editingTheStoredPlanSetsTheOldTablesAsideWithTheOldPlan() throws IOException {
    Path out = folder.resolve("out");
    sweep(PLAN + "per-station: old.csv", LOADER);
    String table = Files.readString(out.resolve("results.csv"));
    Path stored = Files.writeString(out.resolve("plan.yaml"), PLAN.replace("1..3", "7"));
    new Sweep(read(stored)).run(out, false);
    assertThat(out.resolve("earlier/1/results.csv")).hasContent(table);
    assertThat(out.resolve("earlier/1/plan.yaml")).hasContent(PLAN + "per-station: old.csv");
    assertThat(out.resolve("old.csv")).doesNotExist();
    new Sweep(read(stored)).run(out, false);
    assertThat(out.resolve("earlier/2")).doesNotExist();

    Files.writeString(stored, "# an edit that was never run");
    sweep(PLAN, LOADER);
    assertThat(out.resolve("earlier/2/plan-edited.yaml"))
        .hasContent("# an edit that was never run");
  }

  @Test
  void aNetworkFileThatIsReplacedDuringASweepDoesNotReachIt() throws IOException {
    Path network = Files.writeString(folder.resolve("net.csv"), "1,0,0\n2,1,0\n");
    Path plan =
        Files.writeString(
            folder.resolve("plan.yaml"), "algorithm: decay\nnetwork: net.csv\nalpha: 2..101");
    SweepResult result =
        new Sweep(read(plan))
            .reporting(
                (done, total) ->
                    OutputFile.write(network, out -> out.write("1,0,0\n2,1,0\n3,2,0\n")))
            .run(folder.resolve("out"), false);
    assertThat(result.rows()).hasSize(100).allMatch(row -> row.number("stations") == 2);
    assertThat(new Sweep(read(plan)).run(folder.resolve("out"), false).rows())
        .allMatch(row -> row.number("stations") == 3);
  }

  @Test
  void theStoredPlanRunsAgainWithoutTheOriginalNetwork() throws IOException {
    Path data = Files.createDirectories(folder.resolve("data"));
    Path network = Files.writeString(data.resolve("net.csv"), "1,0,0\n2,1,0\n");
    Path plan =
        Files.writeString(folder.resolve("plan.yaml"), "algorithm: decay\nnetwork: data/net.csv");
    new Sweep(read(plan)).run(folder.resolve("out"), false);
    Files.delete(network);
    SweepPlan stored = read(folder.resolve("out/plan.yaml"));
    assertThat(new Sweep(stored).run(folder.resolve("out"), false).reused()).isEqualTo(1);
    new Sweep(stored).run(folder.resolve("again"), false);
    assertThat(folder.resolve("again/results.csv"))
        .hasSameBinaryContentAs(folder.resolve("out/results.csv"));
  }

  @Test
  void whateverAPluginThrowsBecomesARow() {
    SweepResult result =
        sweep(
            "algorithm: [misbehaving, decay]\ngenerate: line:n=5\nset: {how: [error, checked], where: [plan, station]}",
            LOADER);
    assertThat(result.statuses()).containsEntry("crashed", 4L).containsEntry("complete", 1L);
    assertThat(folder.resolve("out/results.csv"))
        .content()
        .contains("crashed,java.lang.Error: on purpose");
  }

  @Test
  void aRunThatNeverEndsTimesOutAndIsNamedAndTriedAgain() {
    String plan =
        """
        algorithm: misbehaving
        generate: line:n=5
        set: [{how: [spin, chatter, script]}, {how: spin, where: plan}]
        timeout: 0.1
        """;
    SweepResult result = sweep(plan, LOADER);
    assertThat(result.statuses()).containsEntry("timed-out", 4L);
    assertThat(result.isSuccess()).isFalse();
    assertThat(result.failures(1))
        .containsExactly(
            "sinr run --algorithm misbehaving --generate line:n=5 --set how=spin --timeout 0.1: the run was given up after 0.1 s");
    assertThat(sweep(plan, LOADER).reused()).isZero();
  }

  @Test
  void aTimeoutThatIsNotReachedChangesNothing() {
    sweep(PLAN, LOADER);
    assertThat(sweep(PLAN + "timeout: 1000\nids: given", LOADER).reused()).isEqualTo(3);
  }

  @Test
  void aLongRunIsNamedWhileItGoesOn() {
    RunSpec endless =
        SweepPlan.parse(
                "algorithm: misbehaving\ngenerate: line:n=5\nset: {how: chatter}\ntimeout: 1",
                LOADER,
                warnings::add)
            .runs
            .get(0);
    RunExecutor executor = new RunExecutor(new RunBuilder(LOADER, Path::of, warnings::add));
    new ThreadedRuns(executor, 1, warnings::add, Duration.ofMillis(10))
        .run(Map.of("key", endless), outcome -> {});
    assertThat(warnings).anyMatch(line -> line.contains("sinr run --algorithm misbehaving"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{\"format\":\"sinr-sw", "\0\0\0\0"})
  void aManifestThatAPowerCutDamagedIsWrittenAnew(String content) throws IOException {
    sweep(PLAN, LOADER);
    Files.writeString(folder.resolve("out/sweep.json"), content);
    assertThat(sweep(PLAN, LOADER).reused()).isEqualTo(3);
    assertThat(warnings).anyMatch(line -> line.contains("sweep.json is damaged"));
    assertThat(folder.resolve("out/sweep.json")).content().contains("\"version\":2");
  }

  @Test
  void figuresOfAnEarlierPlanAreSetAsideAndTheUsersOwnStay() throws IOException {
    Path out = folder.resolve("out");
    new Sweep(
            SweepPlan.parse(
                PLAN + "metrics: receptions\nplot: {y: receptions}", LOADER, warnings::add))
        .run(out);
    Files.writeString(out.resolve("figures/mine.svg"), "mine");
    new Sweep(SweepPlan.parse(PLAN + "plot: {y: rounds}", LOADER, warnings::add)).run(out);
    assertThat(out.resolve("figures").toFile().list())
        .containsExactlyInAnyOrder("mine.svg", "rounds-1.svg", "rounds-1.png", "rounds-1.pdf");
    assertThat(out.resolve("earlier/1/figures/receptions-1.pdf")).exists();
    assertThat(out.resolve("earlier/1/plan.yaml")).content().contains("receptions");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "check: [True, NO, on] | check | true false",
        "until: INFORMED | until | informed",
        "alpha: 2.5..4 step 0.5 | alpha | 2.5 3 3.5 4",
        "epsilon: 0.1 .. 0.3 step 0.1 | epsilon | 0.1 0.2 0.3",
        "max-rounds: 1e3..3e3 step 1e3 | max-rounds | 1000 2000 3000",
        "max-rounds: 2**4..2**5 | max-rounds | 2^4 2^5",
        "max-rounds: 1_000 | max-rounds | 1000",
        "x-base: &base {alpha: 4, beta: 2}; <<: *base; beta: 3 | beta | 3",
        "<<: [{alpha: 4}, {alpha: 5}] | alpha | 4",
        "set: [&few {phases: 2}, {<<: *few, phases: 3}] | set.phases | 2 3"
      })
  void ordinaryYamlIsUnderstood(String lines, String key, String values) {
    String yaml = "algorithm: decay\ngenerate: line:n=5\n" + lines.replace("; ", "\n");
    assertThat(SweepPlan.parse(yaml, LOADER, warnings::add).runs.stream().map(run -> run.text(key)))
        .containsExactly(values.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "alpha: 2.5..4 | needs a step",
        "x-loop: &loop {<<: *loop}; <<: *loop | << takes",
        "metrics: [receptoins] | did you mean 'receptions'",
        "problem: colouring | decay does not solve colouring",
        "wake: within:0 | T in within:T",
        "per-station: ../out.csv | name a new table",
        "plot: {y: runds} | did you mean 'rounds'",
        "plot: {x: n, log: z} | log cannot be 'z'"
      })
  void aFaultInANewKeyIsFoundWithItsLine(String lines, String cause) {
    assertThatThrownBy(() -> sweep(PLAN + lines.replace("; ", "\n"), LOADER))
        .hasMessageContainingAll("line 4", cause);
  }
}
