package org.sinrlab.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A real master and worker, as processes on loopback. The command line must have been built. */
@Tag("spark")
class SparkClusterTest {
  private static final Path SPARK_HOME = Path.of("target").toAbsolutePath();
  private static final Path SINR_HOME = Path.of("../cli/target").toAbsolutePath();
  private static final Path EXAMPLE = Path.of("../../examples/plugin/src/main").toAbsolutePath();
  private static final String OUR_JARS =
      SINR_HOME.resolve("sinr-cli.jar") + ":" + SINR_HOME.resolve("lib") + "/*";
  private static final int RUNS = 240;

  private final List<Process> started = new ArrayList<>();
  @TempDir Path folder;

  @AfterEach
  void stopWhatWasStarted() {
    for (Process process : started) {
      List<ProcessHandle> all =
          Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
      all.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
  }

  private Process start(String name, String classPath, String arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Path.of("jvm.options").toAbsolutePath(),
                "-Dsinr.home=" + SINR_HOME,
                "-Dspark.master.rest.enabled=false",
                "-Dspark.driver.host=127.0.0.1",
                "-Dspark.executor.memory=512m",
                "-cp",
                classPath));
    command.addAll(List.of(arguments.split(" ")));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(name + ".log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                SPARK_HOME.toString(),
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_DIRS",
                folder.toString()));
    started.add(builder.start());
    return started.get(started.size() - 1);
  }

  private void assertSucceeds(String name, Process process) throws Exception {
    assertThat(process.waitFor()).as(Files.readString(folder.resolve(name + ".log"))).isZero();
  }

  private long saved() throws IOException {
    Path journal = folder.resolve("cluster/runs.jsonl");
    return Files.exists(journal) ? Files.readString(journal).lines().count() : 0;
  }

  private void buildThePlugin() throws IOException {
    String classes = folder.resolve("classes").toString();
    try (Stream<Path> files = Files.walk(EXAMPLE);
        Stream<Path> jars = Files.list(SINR_HOME.resolve("lib"))) {
      Stream<String> options =
          Stream.of(
              "-proc:none",
              "-d",
              classes,
              "-cp",
              jars.map(Path::toString).collect(Collectors.joining(":")));
      String[] arguments =
          Stream.concat(options, files.map(Path::toString).filter(name -> name.endsWith(".java")))
              .toArray(String[]::new);
      assertThat(
              ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, arguments))
          .isZero();
    }
    assertThat(
            ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "cf",
                    folder.resolve("example.jar").toString(),
                    "-C",
                    classes,
                    ".",
                    "-C",
                    EXAMPLE.resolve("resources").toString(),
                    "."))
        .isZero();
  }

  @Test
  void onlyALocalDriverIsKeptToLoopback() {
    assertThat(SparkCluster.configuration("local[2]").get("spark.driver.host"))
        .isEqualTo("127.0.0.1");
    assertThat(SparkCluster.configuration("spark://127.0.0.1:7077").contains("spark.driver.host"))
        .isFalse();
  }

  @Test
  @Timeout(900)
  void aSweepWithAnOutsidePluginSurvivesTheLossOfAnExecutor() throws Exception {
    buildThePlugin();
    Files.writeString(
        folder.resolve("plan.yaml"),
        "algorithm: [example, decay]\nnetwork: net.csv\nfault: [none, {outage: {round: 50}}]\nseed: 1.."
            + RUNS / 4
            + "\n");
    assertSucceeds(
        "network",
        start(
            "network",
            OUR_JARS,
            "org.sinrlab.cli.Main network --generate uniform:n=1500 --output net.csv"));
    assertSucceeds(
        "local",
        start(
            "local",
            OUR_JARS,
            "org.sinrlab.cli.Main sweep plan.yaml --plugins example.jar --output local"));
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    String spark = SPARK_HOME.resolve("jars") + "/*";
    String master = "spark://127.0.0.1:" + port;
    start(
        "master",
        spark,
        "org.apache.spark.deploy.master.Master --host 127.0.0.1 --webui-port 0 --port " + port);
    Process worker =
        start(
            "worker",
            spark,
            "org.apache.spark.deploy.worker.Worker --host 127.0.0.1 --webui-port 0 --cores 1 --memory 1g --work-dir work "
                + master);
    Process driver =
        start(
            "driver",
            SPARK_HOME.resolve("sinr-spark.jar") + ":" + spark,
            "org.sinrlab.spark.SparkMain sweep plan.yaml --plugins example.jar --output cluster --spark "
                + master);
    while (saved() < 4 && driver.isAlive()) {
      Thread.sleep(20);
    }
    assertThat(worker.children().filter(ProcessHandle::destroyForcibly))
        .as(Files.readString(folder.resolve("driver.log")))
        .hasSize(1);
    assertThat(saved()).isLessThan(RUNS);
    assertSucceeds("driver", driver);
    assertThat(saved()).isEqualTo(RUNS);
    assertThat(folder.resolve("cluster/results.csv"))
        .hasSameBinaryContentAs(folder.resolve("local/results.csv"))
        .content()
        .contains("--fault outage:round=50");
  }
}
