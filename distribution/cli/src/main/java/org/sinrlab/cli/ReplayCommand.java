package org.sinrlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Ability;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.engine.support.Names;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Air;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.channel.Signals;
import org.sinrlab.model.channel.Transmitters;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunOption;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "replay",
    description = "Print who hears whom under a given schedule: the physics alone.",
    footer = "  sinr replay --network stations.csv --range 8 --schedule schedule.txt --sinr")
final class ReplayCommand extends RunOptionsCommand {
  /** After so many transmissions and receptions it looks whether the output is still read. */
  private static final int BETWEEN_LOOKS = 1 << 14;

  @Option(
      names = "--schedule",
      required = true,
      paramLabel = "FILE",
      order = 1,
      description =
          "Line t holds the IDs that transmit in round t, separated by spaces. 7@0.25 is station 7 at a quarter of its power.")
  private Path schedule = Path.of("");

  @Option(
      names = "--sinr",
      order = 2,
      description = "Add each reception's SINR, linear, as a column.")
  private boolean withSinr;

  @Option(
      names = "--busy",
      paramLabel = "T",
      order = 3,
      description =
          "Print instead the listeners whose signals add up to at least T times the noise.")
  private @Nullable String busy;

  ReplayCommand() {
    super(RunOption.Group.NETWORK, RunOption.Group.PHYSICS, RunOption.Group.CHANNEL);
  }

  @Override
  boolean printsForPrograms() {
    return true;
  }

  @Override
  int execute(RunSpec spec, RunBuilder builder) throws IOException {
    ChannelProvider provider = builder.channel(spec);
    Arguments arguments = Arguments.parse(spec.under(RunSpec.SET), provider);
    TextFile file = TextFile.read(schedule, this::warn);
    Network network = builder.network(spec);
    // All of it is checked before the first row is printed.
    List<Transmitters> rounds = new ScheduleReader(file, network).rounds();
    Channel asked = provider.open(network, arguments, spec.get(RunOptions.SEED));
    if (rounds.stream().anyMatch(Transmitters::choosePowers)) {
      require(provider, Ability.POWER);
    }
    if (busy != null) {
      require(provider, Ability.SENSING);
      return sense(rounds, asked, network, Numbers.option(busy));
    }

    ReplayedRounds replayed =
        new ReplayedRounds(
            rounds,
            network.size(),
            () -> provider.open(network, arguments, spec.get(RunOptions.SEED)),
            provider.isMemoryless());
    Signals standard = null;
    if (withSinr && asked.air(1, Transmitters.of(0)).isEmpty()) {
      warn("the column sinr is that of the standard model, as " + provider.name() + " gives none");
      standard = new Signals(network);
    }
    if (!wantsJson()) {
      out().print(withSinr ? "round,receiver,sender,sinr\n" : "round,receiver,sender\n");
    }
    long receptions = 0;
    long work = BETWEEN_LOOKS;
    for (int round = 1; round <= rounds.size(); round++) {
      if (work >= BETWEEN_LOOKS) {
        work = 0;
        if (out().checkError()) {
          // Nobody reads the rest, as with "| head".
          return Main.BAD_INPUT;
        }
      }
      Transmitters onAir = rounds.get(round - 1);
      Receptions heard = replayed.next();
      receptions += heard.size();
      work += onAir.size() + heard.size();
      if (!wantsJson()) {
        printRows(round, heard, network, sinr(round, heard, onAir, network, asked, standard));
      }
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("rounds", rounds.size());
    fields.put("receptions", receptions);
    print(fields, () -> "");
    return Main.DONE;
  }

  private static void require(ChannelProvider channel, Ability ability) {
    if (!channel.abilities().contains(ability)) {
      throw new InputException(
          "the channel %s lacks %s; choose one that has it, such as sinr"
              .formatted(channel.name(), Names.of(ability)));
    }
  }

  private int sense(List<Transmitters> rounds, Channel channel, Network network, double threshold)
      throws IOException {
    if (!(threshold > 0 && Double.isFinite(threshold)) || withSinr) {
      throw new InputException(
          withSinr
              ? "--busy prints no receptions, so it does not go with --sinr"
              : "--busy must be a number above 0, not " + Numbers.quote(String.valueOf(busy)));
    }
    long count = 0;
    out().print(wantsJson() ? "" : "round,station\n");
    for (int round = 1; round <= rounds.size(); round++) {
      int[] listeners = channel.busy(round, rounds.get(round - 1), k -> threshold, threshold);
      count += listeners.length;
      for (int k = 0; k < listeners.length && !wantsJson(); k++) {
        out().print(round + "," + network.deployment().id(listeners[k]) + "\n");
      }
      if (listeners.length > 0 && out().checkError()) {
        return Main.BAD_INPUT;
      }
    }
    print(new TreeMap<>(Map.of("rounds", rounds.size(), "busy", count)), () -> "");
    return Main.DONE;
  }

  /** Returns the SINR of the k-th reception, if that is wanted. */
  private @Nullable IntToDoubleFunction sinr(
      int round,
      Receptions heard,
      Transmitters onAir,
      Network network,
      Channel channel,
      @Nullable Signals standard) {
    if (!withSinr || heard.size() == 0) {
      return null;
    }
    if (standard != null) {
      int[] all = IntStream.range(0, onAir.size()).map(onAir::station).toArray();
      return k ->
          standard.sinr(heard.sender(k), network.station(heard.receiver(k)).position(), all);
    }
    Air air = channel.air(round, onAir).orElseThrow();
    return k -> air.at(heard.receiver(k)).sinr(heard.sender(k));
  }

  private void printRows(
      int round, Receptions heard, Network network, @Nullable IntToDoubleFunction sinr) {
    Deployment stations = network.deployment();
    StringBuilder rows = new StringBuilder();
    String prefix = round + ",";
    for (int k = 0; k < heard.size(); k++) {
      rows.append(prefix)
          .append(stations.id(heard.receiver(k)))
          .append(',')
          .append(stations.id(heard.sender(k)));
      if (sinr != null) {
        rows.append(',').append(sinr.applyAsDouble(k));
      }
      rows.append('\n');
    }
    out().append(rows);
  }
}
