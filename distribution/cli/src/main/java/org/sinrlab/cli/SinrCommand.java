package org.sinrlab.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.support.CodeVersion;
import org.sinrlab.engine.support.Json;
import org.sinrlab.runs.RunSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** What every command has: plugins, a format for its result, and somewhere to warn. */
abstract class SinrCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON
  }

  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--format",
      paramLabel = "text|json",
      order = 90,
      description = "How to print the result (default: text).")
  private Format format = Format.TEXT;

  @Option(
      names = "--plugins",
      paramLabel = "PATH",
      order = 91,
      description = "A Java source file, a jar or a folder of jars with more plugins; repeatable.")
  private List<Path> pluginPaths = new ArrayList<>();

  @Option(names = "--verbose", order = 92, description = "Log details to standard error.")
  private boolean verbose;

  private final FileClaims files = new FileClaims();
  private List<Path> pluginJars = List.of();
  private @Nullable StatusLine status;

  /** Does the work with the plugins that this loader offers, and returns the exit code. */
  abstract int execute(ClassLoader loader) throws IOException;

  @Override
  public final Integer call() throws IOException {
    if (verbose) {
      Logging.showDetails();
    }
    if (System.getProperty("user.dir", "").contains("\uFFFD")) {
      warn(
          "the locale cannot spell this folder's name, so files may not be found; try LC_ALL=C.UTF-8");
    }
    if (printsForPrograms()) {
      // The result has its own writer. This lasts, as a plugin's threads may outlive the command.
      System.setOut(System.err);
    }
    pluginPaths.forEach(path -> files.reads(path, "a plugin"));
    pluginJars = PluginJars.resolve(pluginPaths, err());
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = PluginJars.open(pluginJars)) {
      Thread.currentThread().setContextClassLoader(loader);
      if (!pluginJars.isEmpty() && honoursHiding()) {
        PluginKind.ALL.forEach(kind -> kind.warnings(loader).forEach(this::warn));
      }
      return execute(loader);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  /** Tells whether the output is meant to be parsed, so that a plugin's prints would spoil it. */
  boolean printsForPrograms() {
    return wantsJson();
  }

  /** Tells whether a user's plugin takes the place of a built-in one of its name. */
  boolean honoursHiding() {
    return true;
  }

  final List<Path> pluginJars() {
    return pluginJars;
  }

  /** Returns the words that give another command the same plugins. */
  final List<String> pluginArguments() {
    return pluginPaths.stream()
        .flatMap(path -> Stream.of("--plugins", path.toString().replaceFirst("^-", "./-")))
        .toList();
  }

  /** Returns the name of the code that runs, with its plugins. */
  final String program() {
    return CodeVersion.of(Thread.currentThread().getContextClassLoader());
  }

  final FileClaims files() {
    return files;
  }

  /** Opens a status line, which shows only if the work takes long. The caller closes it. */
  final StatusLine statusLine(String activity) {
    status = new StatusLine(err(), activity);
    return status;
  }

  final ParseResult parsed() {
    return Objects.requireNonNull(spec).commandLine().getParseResult();
  }

  /** Returns the command line as a shell would take it. */
  final String commandLine() {
    return RunSpec.shellCommand(
        Objects.requireNonNull(spec).root().commandLine().getParseResult().originalArgs());
  }

  final PrintWriter out() {
    return Objects.requireNonNull(spec).commandLine().getOut();
  }

  final PrintWriter err() {
    return Objects.requireNonNull(spec).commandLine().getErr();
  }

  final void warn(String message) {
    if (status != null) {
      status.wipe();
    }
    err().println("warning: " + message);
  }

  final boolean wantsJson() {
    return format == Format.JSON;
  }

  /** Prints the result as one JSON object, or as text for people. */
  final void print(Map<String, ? extends @Nullable Object> fields, Supplier<String> text)
      throws IOException {
    if (wantsJson()) {
      JsonGenerator json = new JsonFactory().createGenerator(out());
      Json.write(json, fields);
      json.flush();
      out().print('\n');
    } else {
      out().print(text.get());
    }
  }
}
