package org.sinrlab.cli;

import java.util.List;
import java.util.ServiceLoader;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.fault.Fault;
import org.sinrlab.engine.observer.Metric;
import org.sinrlab.engine.plugin.Catalog;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.engine.plugin.NetworkFamily;
import org.sinrlab.engine.plugin.Plugin;
import org.sinrlab.engine.plugin.SelectorProvider;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.formats.NetworkFormat;
import org.sinrlab.model.InputException;

/**
 * A kind of plugin that {@code --plugins} may bring.
 *
 * @param word what one is called in messages
 */
record PluginKind<P extends Plugin>(String word, Class<P> type) {
  static final List<PluginKind<?>> ALL =
      List.of(
          new PluginKind<>("algorithm", Algorithm.class),
          new PluginKind<>("problem", Problem.class),
          new PluginKind<>("metric", Metric.class),
          new PluginKind<>("fault", Fault.class),
          new PluginKind<>("channel", ChannelProvider.class),
          new PluginKind<>("selector", SelectorProvider.class),
          new PluginKind<>("family", NetworkFamily.class),
          new PluginKind<>("format", NetworkFormat.class));

  /** Returns a line for each built-in plugin of this kind that a user's hides. */
  List<String> warnings(ClassLoader loader) {
    try {
      return new Catalog<>(word, ServiceLoader.load(type, loader)).warnings();
    } catch (InputException broken) {
      // A broken plugin stops only those commands that need its kind.
      return List.of();
    }
  }
}
