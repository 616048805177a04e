package org.sinrlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.runs.Deadline;
import org.sinrlab.runs.Outcome;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunOption.Group;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;
import org.sinrlab.runs.StationTable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code run} and {@code adversary} share: the timeout, the files and the printed result. */
abstract class SimulationCommand extends RunOptionsCommand {
  @Mixin ReportOptions reportOptions = new ReportOptions();

  @Option(
      names = "--show-command",
      order = 70,
      description = "Add the command that repeats the run to the result.")
  private boolean showCommand;

  SimulationCommand(Group... groups) {
    super(groups);
  }

  /** Builds and executes the run, and writes the files that only this command knows. */
  abstract Outcome simulate(RunSpec spec, RunBuilder builder);

  /** Describes the outcome for people. */
  abstract Summary summarise(Outcome outcome, RunSpec spec);

  @Override
  final int execute(RunSpec spec, RunBuilder builder) throws IOException {
    Optional<Path> table = spec.find(RunOptions.PER_STATION).map(Path::of);
    table.ifPresent(path -> files().writes(path, "--per-station"));
    reportOptions.check(files());
    String command = spec.command(pluginArguments());
    Outcome outcome;
    try {
      outcome = new Deadline().meet(spec, () -> simulate(spec, builder));
    } catch (Deadline.Passed e) {
      err().println("error: " + e.getMessage());
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("algorithm", spec.get(RunOptions.ALGORITHM_NAME));
      fields.put("complete", false);
      fields.put("status", "timed-out");
      print(fields, () -> "");
      return Main.FAILED;
    }
    table.ifPresent(
        path ->
            OutputFile.writeCsv(
                path,
                Stream.concat(
                    Stream.of(StationTable.HEADER), StationTable.rows(outcome.result()))));
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    if (wantsJson()) {
      fields.putAll(outcome.fields());
      fields.put("program", program());
    }
    if (showCommand) {
      fields.put("command", command);
    }
    print(
        fields,
        () -> {
          Summary summary = summarise(outcome, spec);
          return (showCommand ? summary.line("command", command) : summary).toString();
        });
    return outcome.isSuccess() ? Main.DONE : Main.FAILED;
  }
}
