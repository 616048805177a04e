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
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "replay",
    description = "Print who hears whom under a given schedule: the physics alone.")
final class ReplayCommand extends SinrCommand {
  private static final Pattern WORD = Pattern.compile("\\H+");

  @Mixin private NetworkChoice networkChoice = new NetworkChoice();
  @Mixin private ChannelChoice channelChoice = new ChannelChoice();

  @Option(
      names = "--schedule",
      required = true,
      paramLabel = "FILE",
      order = 1,
      description = "Line t holds the IDs that transmit in round t, separated by spaces.")
  private Path schedule = Path.of("");

  @Override
  int execute(ClassLoader loader) throws IOException {
    ChannelProvider provider = channelChoice.channel(Plugins.discover(loader));
    Arguments arguments = Arguments.parse(channelChoice.settings(), provider);
    TextFile file = TextFile.read(schedule, this::warn);
    Network network = networkChoice.load(loader, this::warn);
    Deployment stations = network.deployment();
    // All of it is checked before the first row is printed.
    List<int[]> rounds = file.lines().map(line -> transmitters(line, file, stations)).toList();
    Channel channel = provider.open(network, arguments, networkChoice.seed());
    if (!wantsJson()) {
      out().print("round,receiver,sender\n");
    }
    long receptions = 0;
    for (int round = 1; round <= rounds.size(); round++) {
      Receptions heard = channel.deliver(round, rounds.get(round - 1));
      receptions += heard.size();
      for (int k = 0; !wantsJson() && k < heard.size(); k++) {
        out()
            .print(
                round
                    + ","
                    + stations.id(heard.receiver(k))
                    + ","
                    + stations.id(heard.sender(k))
                    + "\n");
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
