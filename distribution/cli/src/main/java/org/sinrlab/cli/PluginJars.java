package org.sinrlab.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.model.InputException;

/** Puts the jars of {@code --plugins} on a class loader. */
final class PluginJars {
  private PluginJars() {}

  static URLClassLoader open(List<Path> jars) {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      // A class loader would pass over a broken jar in silence.
      try (JarFile opened = new JarFile(jar.toFile())) {
        opened.getManifest();
        urls.add(jar.toUri().toURL());
      } catch (IOException e) {
        throw new InputException(
            "the plugin " + jar + " is not a usable jar: " + OutputFile.reason(e), e);
      }
    }
    return new URLClassLoader(urls.toArray(URL[]::new), PluginJars.class.getClassLoader());
  }

  /** Returns the installation's jars, these jars and folders' jars, and one for the sources. */
  static List<Path> resolve(List<Path> paths, PrintWriter err) throws IOException {
    List<Path> sources = paths.stream().filter(path -> path.toString().endsWith(".java")).toList();
    List<Path> jars = list(paths.stream().filter(path -> !sources.contains(path)).toList());
    if (!sources.isEmpty()) {
      try (URLClassLoader others = open(jars)) {
        jars.add(PluginSources.compile(sources, others, err));
      }
    }
    return jars;
  }

  private static List<Path> list(List<Path> paths) {
    List<Path> jars = new ArrayList<>();
    Optional<Path> installed =
        Optional.ofNullable(System.getProperty("sinr.home"))
            .map(home -> Path.of(home, "plugins"))
            .filter(Files::isDirectory);
    for (Path path : Stream.concat(installed.stream(), paths.stream()).toList()) {
      if (!Files.isDirectory(path)) {
        jars.add(path);
        continue;
      }
      try (Stream<Path> files = Files.list(path)) {
        List<Path> found = files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
        if (found.isEmpty() && paths.contains(path)) {
          throw new InputException("the plugin folder " + path + " holds no jar");
        }
        jars.addAll(found);
      } catch (IOException e) {
        throw new InputException("cannot read " + path + ": " + OutputFile.reason(e), e);
      }
    }
    return jars;
  }
}
