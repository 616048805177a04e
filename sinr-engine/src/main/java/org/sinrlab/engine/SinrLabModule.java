package org.sinrlab.engine;

import com.google.inject.AbstractModule;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.engine.plugin.SelectorProvider;

/**
 * Binds {@link Plugins}, the default {@link ChannelProvider} and {@link SelectorProvider}, and so
 * the {@link Simulator}. Swap a binding with {@code Modules.override}.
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
    bind(SelectorProvider.class).toInstance(plugins.selectors().get("shortest"));
    bind(Simulator.class);
  }
}
