package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** One run of the program, in this process. */
record Invocation(int exit, String out, String err) {
  /** Runs a command line, in which each {} stands for the next path. */
  static Invocation of(String line, Path... paths) {
    Iterator<Path> next = List.of(paths).iterator();
    String[] args =
        Stream.of(line.split(" "))
            .filter(word -> !word.isEmpty())
            .map(word -> word.equals("{}") ? next.next().toString() : word)
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = Main.run(args, new PrintWriter(out), new PrintWriter(err));
    return new Invocation(exit, out.toString(), err.toString());
  }

  /** Runs a command line that must succeed, and returns its JSON. */
  static JsonNode json(String line, Path... paths) throws IOException {
    Invocation run = of(line + " --format json", paths);
    assertThat(run.exit).as(run.err + run.out).isZero();
    return new ObjectMapper().readTree(run.out);
  }

  /**
   * Starts the program as a process of its own, in a folder. Its output goes to the file "log"
   * there.
   */
  static Process start(Path folder, String line) throws IOException {
    return startJava(folder, Main.class.getName() + " " + line);
  }

  /** Starts any class of the tests' class path, or of the folder. */
  static Process startJava(Path folder, String line) throws IOException {
    Stream<String> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path") + File.pathSeparator + ".");
    return new ProcessBuilder(Stream.concat(java, Stream.of(line.split(" "))).toList())
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start();
  }

  void assertRefused(String... fragments) {
    assertThat(exit).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err.lines().filter(line -> !line.startsWith("warning: ")))
        .singleElement()
        .asString()
        .startsWith("error: ")
        .contains(fragments);
  }
}
