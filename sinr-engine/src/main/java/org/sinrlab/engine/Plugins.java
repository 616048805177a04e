package org.sinrlab.engine;

import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.fault.Fault;
import org.sinrlab.engine.observer.Metric;
import org.sinrlab.engine.plugin.Catalog;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.engine.plugin.NetworkFamily;
import org.sinrlab.engine.plugin.SelectorProvider;
import org.sinrlab.engine.problem.Problem;
import org.slf4j.LoggerFactory;

/** Every plugin that a class loader offers. Immutable. */
public final class Plugins {
  private final Catalog<Algorithm> algorithms;
  private final Catalog<ChannelProvider> channels;
  private final Catalog<NetworkFamily> families;
  private final Catalog<SelectorProvider> selectors;

  private final ClassLoader loader;

  private Plugins(ClassLoader loader) {
    this.loader = loader;
    algorithms = new Catalog<>("algorithm", ServiceLoader.load(Algorithm.class, loader));
    channels = new Catalog<>("channel", ServiceLoader.load(ChannelProvider.class, loader));
    families = new Catalog<>("family", ServiceLoader.load(NetworkFamily.class, loader));
    selectors = new Catalog<>("selector", ServiceLoader.load(SelectorProvider.class, loader));
  }

  /** Finds the plugins that are installed beside the engine, and logs those that hide others. */
  public static Plugins discover() {
    Plugins found = discover(Plugins.class.getClassLoader());
    Stream.of(found.algorithms, found.channels, found.families, found.selectors)
        .flatMap(catalog -> catalog.warnings().stream())
        .forEach(warning -> LoggerFactory.getLogger(Plugins.class).warn(warning));
    return found;
  }

  /** Finds the plugins that this loader and its parents offer. */
  public static Plugins discover(ClassLoader loader) {
    return new Plugins(loader);
  }

  /** Returns the algorithms. */
  public Catalog<Algorithm> algorithms() {
    return algorithms;
  }

  /** Returns the models of the medium. */
  public Catalog<ChannelProvider> channels() {
    return channels;
  }

  /** Returns the network generators. */
  public Catalog<NetworkFamily> families() {
    return families;
  }

  /** Returns the constructions of strongly selective families. */
  public Catalog<SelectorProvider> selectors() {
    return selectors;
  }

  /** Returns the problems. Few runs need the list, so each call looks them up. */
  public Catalog<Problem> problems() {
    return new Catalog<>("problem", ServiceLoader.load(Problem.class, loader));
  }

  /** Returns the metrics. Few runs need the list, so each call looks them up. */
  public Catalog<Metric> metrics() {
    return new Catalog<>("metric", ServiceLoader.load(Metric.class, loader));
  }

  /** Returns the faults. Few runs need the list, so each call looks them up. */
  public Catalog<Fault> faults() {
    return new Catalog<>("fault", ServiceLoader.load(Fault.class, loader));
  }
}
