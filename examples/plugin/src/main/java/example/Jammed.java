package example;

import java.util.List;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.channel.SinrChannel;

/** A channel: the SINR model, with a jammer that wipes out every so many rounds. */
public final class Jammed implements ChannelProvider {
  private static final Parameter<Integer> PERIOD =
      Parameter.integer("period", "one round in so many is jammed", 2, 1_000_000).withDefault(10);

  @Override
  public String name() {
    return "jammed";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(PERIOD);
  }

  @Override
  public Channel open(Network network, Arguments arguments, long seed) {
    Channel sinr = new SinrChannel(network);
    int period = arguments.get(PERIOD);
    return (round, transmitters) ->
        round % period == 0 ? Receptions.NONE : sinr.deliver(round, transmitters);
  }
}
