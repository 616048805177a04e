package org.sinrlab.engine.builtin;

import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.ReferenceSinrChannel;

/** The channel {@code sinr-reference}. */
public final class ReferenceSinrProvider implements ChannelProvider {
  @Override
  public String name() {
    return "sinr-reference";
  }

  @Override
  public String description() {
    return "the same verdicts as sinr, from plain and slow code";
  }

  @Override
  public Channel open(Network network, Arguments arguments, long seed) {
    return new ReferenceSinrChannel(network);
  }

  @Override
  public boolean isStandardSinr() {
    return true;
  }
}
