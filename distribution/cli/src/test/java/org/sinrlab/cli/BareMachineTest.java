package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The program as a process of its own, with no fonts and an ASCII locale. */
@EnabledOnOs(OS.LINUX)
class BareMachineTest {
  @TempDir Path folder;

  /** The words go through a script, so that they are UTF-8 whatever this process's locale is. */
  private Invocation run(String words) throws IOException, InterruptedException {
    Path fonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    Files.writeString(
        folder.resolve("start.sh"),
        "exec \"$JAVA\" -XX:TieredStopAtLevel=1 -Duser.home=. org.sinrlab.cli.Main " + words);
    ProcessBuilder builder =
        new ProcessBuilder("sh", "start.sh")
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("stdout").toFile())
            .redirectError(folder.resolve("stderr").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA",
                System.getProperty("java.home") + "/bin/java",
                "CLASSPATH",
                System.getProperty("java.class.path"),
                "LC_ALL",
                "C",
                "FONTCONFIG_FILE",
                fonts.toString()));
    int exit = builder.start().waitFor();
    return new Invocation(
        exit,
        Files.readString(folder.resolve("stdout")),
        Files.readString(folder.resolve("stderr")));
  }

  @Test
  @Tag("scale")
  void aSweepWritesItsTablesAndOnlyItsResultWhateverAPluginPrints() throws Exception {
    Files.writeString(
        folder.resolve("Loud.java"),
        """
        import org.sinrlab.engine.algorithm.*;
        public class Loud implements AdHocAlgorithm {
          static { System.out.println("loaded"); }
          public Plan<StationContext> plan(Knowledge knowledge) {
            return org.sinrlab.engine.script.Script.of((me, radio) -> {
              System.out.println("station " + me.self().id());
              radio.transmit(Message.PLAIN);
            });
          }
        }
        """);
    Files.writeString(folder.resolve("plan.yaml"), "algorithm: loud\ngenerate: line:n=3");
    Invocation sweep = run("sweep plan.yaml --output out --plugins Loud.java --format json");
    assertThat(sweep.exit()).as(sweep.err()).isZero();
    assertThat(sweep.out()).hasLineCount(1);
    assertThat(new ObjectMapper().readTree(sweep.out()).at("/statuses/complete").asInt()).isOne();
    assertThat(sweep.err()).contains("loaded", "station 2", "warning: Java finds no font");
    assertThat(folder.resolve("out/summary.csv")).exists();
    assertThat(folder.resolve("out/report.html")).content().contains("Java finds no font");
  }

  @Test
  void aPathThatTheLocaleCannotSpellIsRefusedWithAdvice() throws Exception {
    run("run --algorithm decay --network Zürich.csv").assertRefused("LC_ALL=C.UTF-8");
  }

  @ParameterizedTest
  @Tag("scale")
  @ValueSource(strings = {"sweep plan.yaml --output out", "list --plugins Zürich.java"})
  void soIsOneInAPlanOrAnotherOption(String words) throws Exception {
    Files.writeString(folder.resolve("plan.yaml"), "algorithm: decay\nnetwork: Zürich.csv");
    run(words).assertRefused("LC_ALL=C.UTF-8");
  }

  @Test
  @Tag("scale")
  void figuresAreRefusedBeforeARunAndLeftOutOfAReproduction() throws Exception {
    run("run --algorithm decay --generate line:n=3 --figures out").assertRefused("finds no font");
    assertThat(run("reproduce --only lower-twins --output paper").exit()).isZero();
    assertThat(folder.resolve("paper/report.html")).content().contains("1 of 1 verdicts hold");
  }
}
