package org.sinrlab.cli;

import java.io.IOException;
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

  /** Returns the installation's jars and these, with each folder replaced by those in it. */
  static List<Path> list(List<Path> paths) {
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
