package org.sinrlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinrlab.formats.Networks;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.reports.Maps;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "network", description = "Describe, generate or convert a network.")
final class NetworkCommand extends SinrCommand {
  @Mixin private NetworkChoice networkChoice = new NetworkChoice();

  @Option(
      names = "--output",
      paramLabel = "FILE",
      order = 50,
      description = "Write it as .csv, .graphml or Sinalgo's .pos.")
  private @Nullable Path output;

  @Option(
      names = "--figures",
      paramLabel = "DIR",
      order = 51,
      description = "Draw it as network.svg and network.png.")
  private @Nullable Path figures;

  @Override
  int execute(ClassLoader loader) throws IOException {
    networkChoice.requireOutput(output);
    Network network = networkChoice.load(loader, this::warn);
    if (output != null) {
      new Networks(loader, this::warn).write(network, output);
    }
    if (figures != null) {
      Maps.network(network).save(figures, "network");
    }
    Physics physics = network.physics();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("stations", network.size());
    fields.put("reachable", network.reachable());
    fields.put("range", physics.range());
    fields.put("connectingRange", network.deployment().connectingRange());
    fields.put("eccentricity", network.eccentricity());
    fields.put("maxDegree", network.maxDegree());
    fields.put("log2Granularity", network.log2Granularity());
    fields.put("source", network.station(network.source()).id());
    fields.put("idSpace", network.idSpace());
    fields.put("alpha", physics.alpha());
    fields.put("beta", physics.beta());
    fields.put("epsilon", physics.epsilon());
    print(
        fields,
        () ->
            new Summary(
                    Summary.count(network.size())
                        + " stations, "
                        + Summary.count(network.reachable())
                        + " reachable from station "
                        + network.deployment().name(network.source()))
                .measures(network)
                .line("connecting range", Double.toString(network.deployment().connectingRange()))
                .line("ID space", Summary.count(network.idSpace()))
                .line(
                    "physics",
                    "alpha="
                        + physics.alpha()
                        + " beta="
                        + physics.beta()
                        + " epsilon="
                        + physics.epsilon())
                .toString());
    return Main.DONE;
  }
}
