package org.sinrlab.spark;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The command line with Spark at hand. It is also the class to give to {@code spark-submit}. */
public final class SparkMain {
  private SparkMain() {}

  /**
   * Runs a command of the SinrLab that the property sinr.home, or else the variable SINR_HOME,
   * names.
   */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    Path home =
        Path.of(System.getProperty("sinr.home", System.getenv().getOrDefault("SINR_HOME", "")));
    if (!Files.isDirectory(home.resolve("lib"))) {
      System.err.println("error: set SINR_HOME to the folder of an unpacked SinrLab archive");
      System.exit(2);
    }
    System.setProperty("sinr.home", home.toString());
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    List<Path> jars = new ArrayList<>();
    for (Path folder : List.of(home, home.resolve("lib"))) {
      try (Stream<Path> files = Files.list(folder)) {
        // With a checkout's source and Javadoc jars, the code would get another digest than without
        // Spark.
        files
            .filter(file -> file.toString().matches(".*(?<!-sources|-javadoc)\\.jar"))
            .sorted()
            .forEach(jars::add);
      }
    }
    ClassLoader spark = Thread.currentThread().getContextClassLoader();
    ClassLoader ours = isolate(jars);
    Thread.currentThread().setContextClassLoader(ours);
    ours.loadClass("org.sinrlab.cli.Main")
        .getMethod("mainWith", String[].class, BiConsumer.class)
        .invoke(null, args, new SparkCluster(jars, spark));
  }

  static ClassLoader isolate(List<Path> jars) throws IOException {
    URL[] urls = new URL[jars.size()];
    for (int k = 0; k < urls.length; k++) {
      urls[k] = jars.get(k).toUri().toURL();
    }
    return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
  }
}
