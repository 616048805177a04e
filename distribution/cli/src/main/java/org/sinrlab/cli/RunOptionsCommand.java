package org.sinrlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunOption;
import org.sinrlab.runs.RunOption.Group;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command that takes some groups of the {@link RunOptions}, and so describes a run. */
abstract class RunOptionsCommand extends SinrCommand {
  private final Set<Group> groups;

  RunOptionsCommand(Group... groups) {
    this.groups = Set.of(groups);
  }

  /** Does the work for a description whose values are checked, and returns the exit code. */
  abstract int execute(RunSpec spec, RunBuilder builder) throws IOException;

  /** Adds its options of a run to those that it declares itself. */
  final void addRunOptions(CommandSpec command) {
    int order = 0;
    for (RunOption<?> option : options()) {
      OptionSpec.Builder builder =
          OptionSpec.builder(option.flag())
              .paramLabel(option.label())
              .description(option.help())
              .required(option.isRequired())
              .order(order++);
      if (option.equals(RunOptions.SET)) {
        builder.type(Map.class).auxiliaryTypes(String.class, String.class);
      } else if (option.shape() == RunOption.Shape.LIST || option.equals(RunOptions.FAULT)) {
        builder.type(List.class).auxiliaryTypes(String.class);
      } else {
        builder.type(option.shape() == RunOption.Shape.SWITCH ? boolean.class : String.class);
      }
      command.addOption(builder.build());
    }
  }

  /** Returns its options of a run, group by group. */
  final List<RunOption<?>> options() {
    return RunOptions.all().stream().filter(option -> groups.contains(option.group())).toList();
  }

  @Override
  final int execute(ClassLoader loader) throws IOException {
    RunSpec spec = given();
    RunBuilder builder = new RunBuilder(loader, Path::of, this::warn);
    builder.check(spec);
    spec.find(RunOptions.FILE).ifPresent(file -> files().reads(Path.of(file), "the network file"));
    return execute(spec, builder);
  }

  private RunSpec given() {
    Map<String, String> settings = new LinkedHashMap<>();
    for (RunOption<?> option : options()) {
      Object value = parsed().matchedOptionValue(option.flag(), null);
      if (value instanceof Map<?, ?> nested) {
        nested.forEach((key, each) -> settings.put(option.key() + "." + key, each.toString()));
      } else if (value instanceof List<?> list) {
        String between = option.equals(RunOptions.FAULT) ? "+" : ",";
        settings.put(
            option.key(), list.stream().map(Object::toString).collect(Collectors.joining(between)));
      } else if (value != null && option.equals(RunOptions.GENERATE)) {
        settings.putAll(RunSpec.family(value.toString()));
      } else if (value != null) {
        option.checkAsFlag(value.toString());
        settings.put(option.key(), value.toString());
      }
    }
    return new RunSpec(settings);
  }
}
