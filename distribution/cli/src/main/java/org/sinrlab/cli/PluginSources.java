package org.sinrlab.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.sinrlab.engine.support.CodeVersion;
import org.sinrlab.model.InputException;

/** Compiles the source files of {@code --plugins} into a jar that lists its plugins as services. */
final class PluginSources {
  private PluginSources() {}

  /**
   * Returns the jar, which lasts until the program ends.
   *
   * @param parent offers SinrLab and the other plugins
   * @param err gets the compiler's messages
   */
  static Path compile(List<Path> sources, ClassLoader parent, PrintWriter err) throws IOException {
    String names = sources.stream().map(Path::toString).collect(Collectors.joining(" or "));
    Path classes = Files.createTempDirectory("sinr-plugin");
    try {
      runCompiler(sources, classes, parent, err, names);
      List<String> files =
          walk(classes).stream()
              .filter(Files::isRegularFile)
              .map(file -> classes.relativize(file).toString().replace(File.separatorChar, '/'))
              .toList();
      Map<String, String> services = services(classes, files, parent);
      if (services.isEmpty()) {
        throw new InputException(
            names
                + " has no plugin; it needs a public class that implements, for example, AdHocAlgorithm");
      }
      return pack(classes, files, services);
    } finally {
      for (Path file : walk(classes)) {
        Files.delete(file);
      }
    }
  }

  private static void runCompiler(
      List<Path> sources, Path classes, ClassLoader parent, PrintWriter err, String names)
      throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new InputException(
          "compiling " + names + " needs a JDK, and this Java has no compiler");
    }
    for (Path source : sources) {
      if (!Files.isRegularFile(source)) {
        throw new InputException("cannot read " + source + ": no such file");
      }
    }
    String classPath =
        CodeVersion.classPath(parent).stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> options =
        List.of(
            "-proc:none",
            "-g",
            "-sourcepath",
            classes.toString(),
            "-cp",
            classPath,
            "-d",
            classes.toString());
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      List<JavaFileObject> units = new ArrayList<>();
      for (Path source : sources) {
        units.add(open(source, files));
      }
      if (!compiler.getTask(err, files, null, options, null, units).call()) {
        throw new InputException(names + " does not compile; the compiler's messages are above");
      }
    }
  }

  /** The compiler takes no byte order mark, which editors and shells on Windows write. */
  private static JavaFileObject open(Path source, StandardJavaFileManager files)
      throws IOException {
    byte[] bytes = Files.readAllBytes(source);
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      String text = new String(bytes, charset);
      if (text.startsWith("\uFEFF")) {
        return new SimpleJavaFileObject(source.toUri(), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text.substring(1);
          }

          @Override
          public String getName() {
            return source.toString();
          }
        };
      }
    }
    return files.getJavaFileObjects(source).iterator().next();
  }

  /** Returns the content of each services file, by its name. */
  private static Map<String, String> services(Path classes, List<String> files, ClassLoader parent)
      throws IOException {
    Map<String, String> services = new TreeMap<>();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, parent)) {
      for (String file : files) {
        Class<?> type = loader.loadClass(file.replaceFirst("\\.class$", "").replace('/', '.'));
        for (PluginKind<?> kind : PluginKind.ALL) {
          if (kind.type().isAssignableFrom(type) && isOffered(type)) {
            services.merge(
                "META-INF/services/" + kind.type().getName(),
                type.getName() + "\n",
                String::concat);
          }
        }
      }
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("a class that was just compiled is missing", e);
    }
    return services;
  }

  /** Tells whether a class is meant as a plugin, and not as a part of one. */
  private static boolean isOffered(Class<?> type) {
    int modifiers = type.getModifiers();
    return Modifier.isPublic(modifiers)
        && !Modifier.isAbstract(modifiers)
        && (type.getEnclosingClass() == null
            || Stream.of(type.getConstructors()).anyMatch(made -> made.getParameterCount() == 0));
  }

  private static Path pack(Path classes, List<String> files, Map<String, String> services)
      throws IOException {
    Path jar = Files.createTempFile("sinr-plugin", ".jar");
    jar.toFile().deleteOnExit();
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (String file : files) {
        out.putNextEntry(new JarEntry(file));
        Files.copy(classes.resolve(file), out);
      }
      for (Map.Entry<String, String> service : services.entrySet()) {
        out.putNextEntry(new JarEntry(service.getKey()));
        out.write(service.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return jar;
  }

  /** Lists a folder with all in it, each file before its folder. */
  private static List<Path> walk(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted(Comparator.reverseOrder()).toList();
    }
  }
}
