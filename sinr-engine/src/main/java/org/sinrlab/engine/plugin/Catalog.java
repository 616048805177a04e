package org.sinrlab.engine.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.sinrlab.engine.support.Names;
import org.sinrlab.model.InputException;

/**
 * The plugins of one kind, by name. Immutable.
 *
 * <p>A user's plugin hides a built-in one of the same name, so that it keeps working when a later
 * release takes that name.
 *
 * @param <P> the kind
 */
public final class Catalog<P extends Plugin> {
  private static final Pattern OUR_PACKAGES =
      Pattern.compile(
          "org\\.sinrlab\\.(?:engine|local|adhoc|lowerbounds|formats\\.builtin)(?:\\..*)?");

  private final String kind;
  private final List<String> warnings = new ArrayList<>();
  private final SortedMap<String, P> plugins = new TreeMap<>();

  /**
   * Loads the plugins that a service loader finds.
   *
   * @param kind what one of them is called in messages
   * @throws InputException if one cannot be loaded, or two of the user's have one name
   */
  public Catalog(String kind, Iterable<P> found) {
    this.kind = kind;
    try {
      SortedMap<String, P> own = new TreeMap<>();
      for (P plugin : found) {
        P other = (isBuiltIn(plugin.getClass()) ? plugins : own).put(plugin.name(), plugin);
        if (other != null) {
          throw new InputException(
              "the %s name '%s' is used by both %s and %s; rename or remove one"
                  .formatted(
                      kind,
                      plugin.name(),
                      other.getClass().getName(),
                      plugin.getClass().getName()));
        }
      }
      own.forEach(
          (name, plugin) -> {
            if (plugins.put(name, plugin) != null) {
              warnings.add(
                  "the %s '%s' is your %s, which hides the built-in one; rename yours to have both"
                      .formatted(kind, name, plugin.getClass().getName()));
            }
          });
    } catch (ServiceConfigurationError | LinkageError e) {
      String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
      throw new InputException("a plugin cannot be loaded (" + kind + "): " + e + cause, e);
    }
  }

  /** Tells whether a plugin's class comes with SinrLab. */
  public static boolean isBuiltIn(Class<?> plugin) {
    return Objects.equals(plugin.getClassLoader(), Catalog.class.getClassLoader())
        && OUR_PACKAGES.matcher(plugin.getPackageName()).matches();
  }

  /** Returns a line for each built-in plugin that a user's hides. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns them all, in order of name. */
  public List<P> all() {
    return List.copyOf(plugins.values());
  }

  /**
   * Returns the plugin with this name.
   *
   * @throws InputException with a suggestion, if there is none
   */
  public P get(String name) {
    P plugin = plugins.get(name);
    if (plugin == null) {
      throw new InputException(
          "unknown " + kind + " '" + name + "'" + Names.hint(name, plugins.keySet()));
    }
    return plugin;
  }
}
