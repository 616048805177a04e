package org.sinrlab.engine;

import com.google.inject.AbstractModule;
import org.sinrlab.engine.plugin.ChannelProvider;

/**
 * Binds {@link Plugins} and the default {@link ChannelProvider}, which is what a {@link Simulator}
 * needs. Swap a binding with {@code Modules.override}.
 */
public final class SinrLabModule extends AbstractModule {
  private final Plugins plugins;

  /** Uses the plugins that are installed beside the engine. */
  public SinrLabModule() {
    this(Plugins.discover());
  }

  /** Uses these plugins. */
  public SinrLabModule(Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  protected void configure() {
    bind(Plugins.class).toInstance(plugins);
    bind(ChannelProvider.class).toInstance(plugins.channels().get("sinr"));
    bind(Simulator.class);
  }
}
