package org.sinrlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.reports.Figure;
import org.sinrlab.reports.Maps;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunOption;
import org.sinrlab.runs.RunSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "network",
    description = "Describe, generate or convert a network.",
    footer = {
      "  sinr network --network stations.csv --figures figures",
      "  sinr network --generate clustered:n=500 --ids random --id-space 2**20 --output net.csv"
    })
final class NetworkCommand extends RunOptionsCommand {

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
      description = "Draw it as network.svg, network.png and network.pdf.")
  private @Nullable Path figures;

  NetworkCommand() {
    super(RunOption.Group.NETWORK, RunOption.Group.PHYSICS);
  }

  @Override
  int execute(RunSpec spec, RunBuilder builder) throws IOException {
    if (output != null) {
      files().writes(output, "--output");
    }
    if (figures != null) {
      files().draws(figures, "network");
    }
    Network network = builder.network(spec);
    if (output != null) {
      builder.networks().write(network, output);
    }
    if (figures != null) {
      Figure figure = Maps.network(network);
      figure.save(figures, "network");
      figure.savePdf(figures.resolve("network.pdf"));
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
