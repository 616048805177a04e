package org.sinrlab.experiments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.plugin.Catalog;
import org.sinrlab.engine.plugin.Plugin;

/**
 * A view of a class loader that offers only SinrLab's own plugins and some chosen algorithms. What
 * else a user has installed can then neither hide a built-in plugin nor claim a network file.
 */
final class BuiltInPlugins extends ClassLoader {
  private static final String SERVICES = "META-INF/services/";

  private final List<Algorithm> chosen;

  BuiltInPlugins(ClassLoader all, List<Algorithm> chosen) {
    super(all);
    this.chosen = chosen;
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    if (!name.startsWith(SERVICES + "org.sinrlab.")) {
      return super.getResources(name);
    }
    Class<? extends Plugin> kind;
    try {
      kind = loadClass(name.substring(SERVICES.length())).asSubclass(Plugin.class);
    } catch (ClassNotFoundException | ClassCastException notAPlugin) {
      return super.getResources(name);
    }
    String listed =
        Stream.<Class<?>>concat(
                ServiceLoader.load(kind, Catalog.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::type)
                    .filter(Catalog::isBuiltIn),
                chosen.stream().filter(kind::isInstance).map(Object::getClass))
            .map(Class::getName)
            .collect(Collectors.joining("\n"));
    return Collections.enumeration(List.of(new URL("services", "", -1, name, new Text(listed))));
  }

  /** Serves one text from memory. */
  private static final class Text extends URLStreamHandler {
    private final String text;

    Text(String text) {
      this.text = text;
    }

    @Override
    protected URLConnection openConnection(URL place) {
      return new URLConnection(place) {
        @Override
        public void connect() {}

        @Override
        public InputStream getInputStream() {
          return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        }
      };
    }
  }
}
