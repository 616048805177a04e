package org.sinrlab.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.formats.Networks;
import org.sinrlab.model.Network;

/** Reading a table of positions. */
@State(Scope.Thread)
public class LoadBenchmark {

  /** The number of rows. */
  @Param("1000")
  public int rows;

  private Path file = Path.of("");

  /** Writes the table. */
  @Setup
  public void prepare() throws IOException {
    file = Files.createTempFile("sinr-benchmark", ".csv");
    new Networks()
        .write(new Networks().generate("uniform:n=" + rows, NetworkOptions.NONE, 1), file);
  }

  /** Removes it. */
  @TearDown
  public void clean() throws IOException {
    Files.delete(file);
  }

  /** Reads it. */
  @Benchmark
  public Network measure() {
    return new Networks().read(file, NetworkOptions.NONE);
  }
}
