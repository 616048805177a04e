package org.sinrlab.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.plugin.ChannelProvider;
import picocli.CommandLine.Option;

/** The options that choose the channel and set plugins' parameters. */
class ChannelChoice {
  @Option(
      names = "--channel",
      paramLabel = "NAME",
      order = 30,
      description = "The model of the medium (default: sinr).")
  private String channel = "sinr";

  @Option(
      names = "--set",
      paramLabel = "key=value",
      order = 33,
      description = "A parameter that a plugin declares; repeatable.")
  private Map<String, String> settings = new LinkedHashMap<>();

  ChannelProvider channel(Plugins plugins) {
    return plugins.channels().get(channel);
  }

  Map<String, String> settings() {
    return settings;
  }
}
