package org.sinrlab.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.testkit.AlgorithmContract;

/** The example of one file, compiled as {@code --plugins} would, against the contract kit. */
class BackoffExampleTest extends AlgorithmContract {
  private URLClassLoader loader;

  @BeforeAll
  void compile() throws IOException {
    List<Path> source = List.of(Path.of("../../examples/scripts/Backoff.java"));
    loader = PluginJars.open(PluginJars.resolve(source, new PrintWriter(System.err, true)));
  }

  @AfterAll
  void close() throws IOException {
    loader.close();
  }

  @Override
  protected Algorithm algorithm() {
    return Plugins.discover(loader).algorithms().get("backoff");
  }
}
