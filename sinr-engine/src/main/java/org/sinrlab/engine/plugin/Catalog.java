package org.sinrlab.engine.plugin;

import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sinrlab.engine.support.Names;
import org.sinrlab.model.InputException;

/**
 * The plugins of one kind, by name. Immutable.
 *
 * @param <P> the kind
 */
public final class Catalog<P extends Plugin> {
  private final String kind;
  private final SortedMap<String, P> plugins = new TreeMap<>();

  /**
   * Loads the plugins that a service loader finds.
   *
   * @param kind what one of them is called in messages
   * @throws InputException if one cannot be loaded, or two have one name
   */
  public Catalog(String kind, Iterable<P> found) {
    this.kind = kind;
    try {
      for (P plugin : found) {
        P other = plugins.put(plugin.name(), plugin);
        if (other != null) {
          throw new InputException(
              "the "
                  + kind
                  + " name '"
                  + plugin.name()
                  + "' is used by both "
                  + other.getClass().getName()
                  + " and "
                  + plugin.getClass().getName()
                  + "; rename or remove one");
        }
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
      throw new InputException("a plugin cannot be loaded (" + kind + "): " + e + cause, e);
    }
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
