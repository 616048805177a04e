package org.sinrlab.testkit;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.spi.ToolProvider;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.formats.Networks;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;

/** Saves what it takes to repeat a failed run on the command line. */
final class Evidence {
  private static final Path FOLDER = Path.of("target", "sinr-failures");

  private Evidence() {}

  /** Writes the network, and returns lines that name the file and give the commands. */
  static String save(
      Scenario scenario, ChannelProvider channel, Algorithm algorithm, long station) {
    Network network = scenario.network();
    String name = algorithm.name().replaceAll("[^\\w.-]", "_");
    // Different networks get different files, and a test that is run again leaves no more.
    int hash =
        Objects.hash(
            network.deployment().stations(),
            network.physics(),
            network.source(),
            network.idSpace());
    Path file = FOLDER.resolve("%s-%08x.csv".formatted(name, hash));
    try {
      OutputFile.folder(FOLDER);
      new Networks().write(network, file);
    } catch (InputException e) {
      return "  the network could not be saved: " + e.getMessage();
    }
    RunSpec spec = describe(scenario, channel).with(RunOptions.FILE.key(), file);
    List<String> plugin = pluginArguments(algorithm, FOLDER.resolve(name + ".jar"));
    List<String> further = new ArrayList<>(plugin);
    further.addAll(List.of("--station", Long.toString(station)));
    return "  the network is in %s%n  to replay:  %s%n  to see why: %s"
        .formatted(file.toAbsolutePath(), spec.command(plugin), spec.command("explain", further));
  }

  /** Names only the options that differ from their defaults. */
  private static RunSpec describe(Scenario scenario, ChannelProvider channel) {
    Map<String, String> options = new LinkedHashMap<>();
    options.put("algorithm", scenario.algorithm().name());
    options.put("problem", scenario.problem().name());
    options.put("channel", channel.name());
    options.put("check", "true");
    options.put("seed", Long.toString(scenario.seed()));
    options.put("constants", scenario.constants().name().toLowerCase(Locale.ROOT));
    options.put("until", scenario.until().name().toLowerCase(Locale.ROOT));
    options
        .entrySet()
        .removeIf(option -> RunSpec.EMPTY.text(option.getKey()).equals(option.getValue()));
    if (!scenario.hasUsualWake()) {
      options.put("wake", scenario.wake().toString());
    }
    if (scenario.maxRounds() != Long.MAX_VALUE) {
      options.put("max-rounds", Long.toString(scenario.maxRounds()));
    }
    scenario.settings().forEach((key, value) -> options.put(RunSpec.SET + key, value));
    return new RunSpec(options);
  }

  /** While its tests run, a plugin is as a rule still a folder of classes, so that is packed. */
  private static List<String> pluginArguments(Algorithm algorithm, Path jar) {
    CodeSource source = algorithm.getClass().getProtectionDomain().getCodeSource();
    if (source == null
        || algorithm.getClass().getName().matches("org\\.sinrlab\\.(local|adhoc)\\..*")) {
      return List.of();
    }
    try {
      Path code = Path.of(source.getLocation().toURI());
      if (!Files.isDirectory(code)) {
        return List.of("--plugins", code.toString());
      }
      String[] words = {"--create", "--file", jar.toString(), "-C", code.toString(), "."};
      boolean packed =
          ToolProvider.findFirst("jar")
              .filter(tool -> tool.run(System.out, System.err, words) == 0)
              .isPresent();
      return List.of("--plugins", packed ? jar.toString() : "YOURS.jar");
    } catch (URISyntaxException | IllegalArgumentException e) {
      return List.of("--plugins", "YOURS.jar");
    }
  }
}
