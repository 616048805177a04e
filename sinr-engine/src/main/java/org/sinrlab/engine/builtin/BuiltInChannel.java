package org.sinrlab.engine.builtin;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sinrlab.engine.algorithm.Ability;
import org.sinrlab.engine.algorithm.Model;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Channels;
import org.sinrlab.model.channel.ReferenceSinrChannel;
import org.sinrlab.model.channel.SinrChannel;

/** The model's channels as plugins. */
public abstract class BuiltInChannel implements ChannelProvider {
  private final String name;
  private final String description;
  private final boolean standard;
  private final Opener opener;

  private interface Opener {
    Channel open(Network network, Arguments arguments, long seed);
  }

  private BuiltInChannel(String name, String description, boolean standard, Opener opener) {
    this.name = name;
    this.description = description;
    this.standard = standard;
    this.opener = opener;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public boolean isMemoryless() {
    return true;
  }

  @Override
  public boolean isStandardSinr() {
    return standard;
  }

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.values());
  }

  @Override
  public Channel open(Network network, Arguments arguments, long seed) {
    return opener.open(network, arguments, seed);
  }

  /** The channel {@code sinr}. */
  public static final class Sinr extends BuiltInChannel {
    /** For the service loader. */
    public Sinr() {
      super(
          "sinr",
          "the SINR model, exact and fast",
          true,
          (network, arguments, seed) -> new SinrChannel(network));
    }
  }

  /** The channel {@code sinr-reference}. */
  public static final class Reference extends BuiltInChannel {
    /** For the service loader. */
    public Reference() {
      super(
          "sinr-reference",
          "the same verdicts as sinr, from plain and slow code",
          true,
          (network, arguments, seed) -> new ReferenceSinrChannel(network));
    }
  }

  /** The channel {@code sinr-opportunistic}. */
  public static final class Opportunistic extends BuiltInChannel {
    /** For the service loader. */
    public Opportunistic() {
      super(
          "sinr-opportunistic",
          "no sensitivity condition, so lucky links reach past the range",
          false,
          (network, arguments, seed) -> Channels.opportunistic(network));
    }

    @Override
    public Optional<Model> model() {
      return Optional.of(Model.STRONG_LINKS);
    }
  }

  /** The channel {@code radio}. */
  public static final class Radio extends BuiltInChannel {
    /** For the service loader. */
    public Radio() {
      super(
          "radio",
          "the graph model: exactly one transmitting neighbour is heard",
          false,
          (network, arguments, seed) -> Channels.radio(network));
    }

    @Override
    public Set<Ability> abilities() {
      return Set.of(Ability.ACKNOWLEDGEMENTS);
    }
  }

  /** The channel {@code sinr-fading}. */
  public static final class Fading extends BuiltInChannel {
    private static final Parameter<String> KIND =
        Parameter.choice("fading", "the distribution", "rayleigh", "log-normal")
            .withDefault("rayleigh");
    private static final Parameter<Double> SIGMA =
        Parameter.real("sigma", "the deviation of log-normal fading, in dB", 0, 30)
            .withDefault(6.0);

    /** For the service loader. */
    public Fading() {
      super(
          "sinr-fading",
          "each signal fades at random, anew for each round and pair",
          false,
          (network, arguments, seed) ->
              arguments.get(KIND).equals("rayleigh")
                  ? Channels.rayleigh(network, seed)
                  : Channels.logNormal(network, arguments.get(SIGMA), seed));
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(KIND, SIGMA);
    }
  }
}
