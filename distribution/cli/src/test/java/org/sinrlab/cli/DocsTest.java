package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs what the README and the docs show: each sh block's sinr commands, and each java block. One
 * that begins with a file's name is saved for the commands. A command must succeed unless its
 * comment says "exits with 1". The tutorial runs from the archive instead, in {@code .ci/tutorial}.
 */
@Tag("docs")
class DocsTest {
  private static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  private static final String IMPORTS =
      Stream.of(
              "java.util",
              "java.nio.file",
              "com.google.inject",
              "com.google.inject.util",
              "org.sinrlab.model",
              "org.sinrlab.model.channel",
              "org.sinrlab.model.family",
              "org.sinrlab.model.grid",
              "org.sinrlab.selectors",
              "org.sinrlab.engine",
              "org.sinrlab.engine.algorithm",
              "org.sinrlab.engine.observer",
              "org.sinrlab.engine.plugin",
              "org.sinrlab.engine.problem",
              "org.sinrlab.engine.script",
              "org.sinrlab.engine.procedure",
              "org.sinrlab.local",
              "org.sinrlab.adhoc",
              "org.sinrlab.lowerbounds",
              "org.sinrlab.formats",
              "org.sinrlab.experiments")
          .map(name -> "import " + name + ".*;")
          .collect(Collectors.joining());

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of(ROOT.resolve("README.md")),
          docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList()
          .stream();
    }
  }

  private static List<String> blocks(String page, String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(page)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  @Timeout(1200)
  void commandsRunCodeCompilesAndLinksLeadSomewhere(Path file) throws Exception {
    String page = Files.readString(file);
    Files.createSymbolicLink(folder.resolve("examples"), ROOT.resolve("examples"));
    List<String> snippets = new ArrayList<>();
    for (String code : file.endsWith("tutorial.md") ? List.<String>of() : blocks(page, "java")) {
      if (code.startsWith("// ")) {
        String name = code.lines().findFirst().orElseThrow().substring("// ".length());
        Files.writeString(folder.resolve(name), code);
        assertThat(blocks(page, "sh"))
            .as("a command runs the file")
            .anyMatch(block -> block.contains("--plugins " + name));
      } else {
        snippets.add(code);
      }
    }
    for (String line :
        blocks(page, "sh").stream().flatMap(block -> block.replace("\\\n", " ").lines()).toList()) {
      // Plugins' jars and Spark need builds of their own, and other tests run those.
      if (line.startsWith("./sinr ")
          && !line.matches(".*(--plugins \\S+\\.jar|--spark|reproduce --output \\S+$).*")) {
        String arguments =
            line.substring("./sinr ".length())
                .replaceFirst(" +#.*", "")
                .replaceAll(" +", " ")
                .replace("'", "");
        assertThat(Invocation.start(folder, arguments).waitFor())
            .as("%s%n%s", line, Files.readString(folder.resolve("log")))
            .isEqualTo(line.contains("# exits with 1") ? 1 : 0);
      }
    }
    for (String code : snippets) {
      runSnippet(code);
    }
    Pattern.compile("\\]\\((?!https?:)([^)#]+)")
        .matcher(page)
        .results()
        .forEach(link -> assertThat(file.resolveSibling(link.group(1))).exists());
  }

  private void runSnippet(String code) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Snippet.java"),
            IMPORTS
                + "class Snippet { public static void main(String[] args) throws Exception {\n"
                + code
                + "}}");
    String classPath = System.getProperty("java.class.path");
    StringWriter log = new StringWriter();
    int compiled =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(
                new PrintWriter(log),
                new PrintWriter(log),
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                classPath,
                source.toString());
    assertThat(compiled).as(log.toString()).isZero();
    assertThat(Invocation.startJava(folder, "Snippet").waitFor())
        .as(Files.readString(folder.resolve("log")))
        .isZero();
  }
}
