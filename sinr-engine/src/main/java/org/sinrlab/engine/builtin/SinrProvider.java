package org.sinrlab.engine.builtin;

import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.SinrChannel;

/** The channel {@code sinr}. */
public final class SinrProvider implements ChannelProvider {
  @Override
  public String name() {
    return "sinr";
  }

  @Override
  public String description() {
    return "the SINR model, exact and fast";
  }

  @Override
  public Channel open(Network network, Arguments arguments, long seed) {
    return new SinrChannel(network);
  }

  @Override
  public boolean isStandardSinr() {
    return true;
  }
}
