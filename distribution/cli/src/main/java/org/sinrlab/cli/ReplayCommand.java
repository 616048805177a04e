package org.sinrlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.channel.Signals;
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

  private static final Pattern WORD = Pattern.compile("\\H+");

  @Option(
      names = "--schedule",
      required = true,
      paramLabel = "FILE",
      order = 1,
      description = "Line t holds the IDs that transmit in round t, separated by spaces.")
  private Path schedule = Path.of("");

  @Option(
      names = "--sinr",
      order = 2,
      description = "Add each reception's SINR, linear, as a column.")
  private boolean withSinr;

  ReplayCommand() {
    super(RunOption.Group.NETWORK, RunOption.Group.PHYSICS, RunOption.Group.CHANNEL);
  }

  @Override
  int execute(RunSpec spec, RunBuilder builder) throws IOException {
    ChannelProvider provider = builder.channel(spec);
    Arguments arguments = Arguments.parse(spec.under(RunSpec.SET), provider);
    TextFile file = TextFile.read(schedule, this::warn);
    Network network = builder.network(spec);
    Deployment stations = network.deployment();
    // All of it is checked before the first row is printed.
    List<int[]> rounds = file.lines().map(line -> transmitters(line, file, stations)).toList();
    Channel channel = provider.open(network, arguments, spec.get(RunOptions.SEED));
    if (withSinr && !provider.isStandardSinr()) {
      warn("the column sinr is that of the standard model, which " + provider.name() + " is not");
    }
    Signals signals = withSinr ? new Signals(network) : null;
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
      int[] onAir = rounds.get(round - 1);
      Receptions heard = channel.deliver(round, onAir);
      receptions += heard.size();
      work += onAir.length + heard.size();
      for (int k = 0; !wantsJson() && k < heard.size(); k++) {
        Station receiver = network.station(heard.receiver(k));
        String sinr =
            signals == null ? "" : "," + signals.sinr(heard.sender(k), receiver.position(), onAir);
        out().print(round + "," + receiver.id() + "," + stations.id(heard.sender(k)) + sinr + "\n");
      }
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("rounds", rounds.size());
    fields.put("receptions", receptions);
    print(fields, () -> "");
    return Main.DONE;
  }

  private static int[] transmitters(Field line, TextFile file, Deployment stations) {
    Set<Integer> indices = new LinkedHashSet<>();
    for (Matcher word = WORD.matcher(line.text()); word.find(); ) {
      Field where = new Field(word.group(), line.line(), word.start() + 1);
      OptionalInt index =
          where.text().contains(",")
              ? OptionalInt.empty()
              : stations.indexOf(Numbers.whole(where.text()).orElse(0));
      if (index.isEmpty()) {
        throw file.error(
            where,
            Numbers.quote(where.text())
                + " is not the ID of a station; list IDs, separated by spaces");
      }
      if (!indices.add(index.getAsInt())) {
        throw file.error(where, "station " + where.text() + " is listed twice in one round");
      }
    }
    return indices.stream().mapToInt(Integer::intValue).toArray();
  }
}
