package org.sinrlab.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.Model;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.plugin.Plugin;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.support.Names;
import org.sinrlab.formats.Networks;
import org.sinrlab.model.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "list",
    description = "List every plugin, by kind, with its parameters.",
    footer = {"  sinr list algorithms", "  sinr list --plugins Mine.java"})
final class ListCommand extends SinrCommand {
  @Parameters(
      paramLabel = "KIND",
      description =
          "Only these: algorithms, problems, metrics, faults, selectors, channels, families or formats.")
  private List<String> wanted = new ArrayList<>();

  @Override
  int execute(ClassLoader loader) throws IOException {
    Plugins plugins = Plugins.discover(loader);
    Map<String, List<? extends Plugin>> kinds = new LinkedHashMap<>();
    kinds.put("algorithms", plugins.algorithms().all());
    kinds.put("problems", plugins.problems().all());
    kinds.put("metrics", plugins.metrics().all());
    kinds.put("faults", plugins.faults().all());
    kinds.put("selectors", plugins.selectors().all());
    kinds.put("channels", plugins.channels().all());
    kinds.put("families", plugins.families().all());
    kinds.put("formats", new Networks(loader, this::warn).formats().all());
    for (String kind : wanted) {
      if (!kinds.containsKey(kind)) {
        throw new InputException("unknown kind '" + kind + "'" + Names.hint(kind, kinds.keySet()));
      }
    }
    kinds.keySet().removeIf(kind -> !wanted.isEmpty() && !wanted.contains(kind));
    Map<String, Object> fields = new LinkedHashMap<>();
    kinds.forEach((kind, members) -> fields.put(kind, members.stream().map(ListCommand::fields)));
    print(fields, () -> text(kinds));
    return Main.DONE;
  }

  private static Map<String, Object> fields(Plugin plugin) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", plugin.name());
    fields.put("description", plugin.description());
    if (plugin instanceof Algorithm algorithm) {
      fields.put("knowledge", knowledge(algorithm));
      fields.put("randomized", algorithm.isRandomized());
      fields.put("problems", problems(algorithm));
      fields.put("coordinates", algorithm.needsCoordinates());
      fields.put("abilities", Names.of(algorithm.abilities()));
      fields.put("models", Names.of(algorithm.models()));
    } else if (plugin instanceof ChannelProvider channel) {
      fields.put("abilities", Names.of(channel.abilities()));
    }
    fields.put("parameters", plugin.parameters().stream().map(ListCommand::fields));
    return fields;
  }

  private static Map<String, @Nullable Object> fields(Parameter<?> parameter) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("name", parameter.name());
    fields.put("description", parameter.description());
    fields.put("allowed", parameter.allowed());
    fields.put("default", parameter.defaultValue().orElse(null));
    return fields;
  }

  private static List<String> problems(Algorithm algorithm) {
    return algorithm.problems().stream().map(Problem::name).toList();
  }

  /** Says where a plugin's radio or model is not the paper's. */
  private static List<String> radio(Plugin plugin) {
    List<String> notes = new ArrayList<>();
    if (plugin instanceof ChannelProvider channel) {
      notes.add("offers " + String.join(", ", Names.of(channel.abilities())));
    } else if (plugin instanceof Algorithm algorithm) {
      if (!algorithm.abilities().isEmpty()) {
        notes.add("uses " + String.join(", ", Names.of(algorithm.abilities())));
      }
      if (algorithm.models().contains(Model.STRONG_LINKS)) {
        notes.add("claimed for " + String.join(", ", Names.of(algorithm.models())));
      }
    }
    return notes;
  }

  private static String knowledge(Algorithm algorithm) {
    return algorithm instanceof LocalAlgorithm ? "local" : "ad hoc";
  }

  private static String text(Map<String, List<? extends Plugin>> kinds) {
    StringBuilder text = new StringBuilder();
    kinds.forEach(
        (kind, members) -> {
          Summary section = new Summary(kind);
          for (Plugin plugin : members) {
            section.line(
                plugin.name(),
                plugin.description()
                    + (plugin instanceof Algorithm algorithm
                        ? " [" + knowledge(algorithm) + "]"
                        : ""));
            if (plugin instanceof Algorithm algorithm
                && !problems(algorithm).equals(List.of("broadcast"))) {
              section.line("", "  solves " + String.join(", ", problems(algorithm)));
            }
            radio(plugin).forEach(note -> section.line("", "  " + note));
            for (Parameter<?> parameter : plugin.parameters()) {
              String fallback =
                  parameter.defaultValue().map(value -> "; default " + value).orElse("");
              section.line(
                  "",
                  "  "
                      + parameter.name()
                      + ": "
                      + parameter.description()
                      + " ("
                      + parameter.allowed()
                      + fallback
                      + ")");
            }
          }
          text.append(section);
        });
    return text.toString();
  }
}
