package org.sinrlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.explain.Explanation;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.reports.Recording;
import org.sinrlab.runs.Deadline;
import org.sinrlab.runs.Run;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunOption.Group;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;
import org.sinrlab.runs.StationTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "explain",
    description = "Say what one station heard in a run, what it missed, and why.",
    footer = {
      "  sinr explain --algorithm decay --generate uniform:n=200 --station 17",
      "  sinr explain --algorithm box-tdma --set dilution=4 --network broken.csv --station 3",
      "  sinr explain --algorithm aloha --generate grid:n=100 --station 50 --round 120"
    })
final class ExplainCommand extends RunOptionsCommand {
  private static final int LINES_SHOWN = 40;

  @Option(
      names = "--station",
      required = true,
      paramLabel = "ID",
      order = 40,
      description = "The station to explain, by its ID or its label.")
  private String station = "";

  @Option(names = "--round", paramLabel = "R", order = 41, description = "Show only this round.")
  private @Nullable String round;

  @Mixin private ReportOptions reportOptions = new ReportOptions();

  ExplainCommand() {
    super(
        Group.ALGORITHM,
        Group.NETWORK,
        Group.PHYSICS,
        Group.CHANNEL,
        Group.ENDING,
        Group.MEASURING);
  }

  @Override
  int execute(RunSpec spec, RunBuilder builder) throws IOException {
    long only = round == null ? 0 : Numbers.positive("--round", round);
    spec.find(RunOptions.PER_STATION)
        .ifPresent(file -> files().writes(Path.of(file), "--per-station"));
    reportOptions.check(files());
    Explanation explanation;
    try {
      explanation = new Deadline().meet(spec, () -> explain(spec, builder, only));
    } catch (Deadline.Passed e) {
      err().println("error: " + e.getMessage() + "; --max-rounds R explains its first R rounds");
      print(Map.of("status", "timed-out"), () -> "");
      return Main.FAILED;
    }
    print(
        explanation.fields(),
        () ->
            explanation.verdict()
                + (only > 0 ? explanation.round(only) : explanation.rounds(LINES_SHOWN)));
    return Main.DONE;
  }

  private Explanation explain(RunSpec spec, RunBuilder builder, long only) {
    Network network = builder.network(spec);
    int index = index(network.deployment());
    Explanation explanation = new Explanation(network, index, each -> only == 0 || each == only);
    Run run = builder.build(spec, network);
    run.warnings().forEach(this::warn);

    Optional<Recording> recording = reportOptions.recording(network);
    WatchedRun watched;
    try (StatusLine status = statusLine("running")) {
      List<Observer> observers =
          new ArrayList<>(List.of(explanation, new RunProgress(run.scenario(), status)));
      recording.ifPresent(observers::add);
      watched = WatchedRun.of(run, observers);
    }

    Optional<Path> table = spec.find(RunOptions.PER_STATION).map(Path::of);
    if (watched.result().isPresent()) {
      Result result = watched.result().get();
      table.ifPresent(
          path ->
              OutputFile.writeCsv(
                  path, Stream.concat(Stream.of(StationTable.HEADER), StationTable.rows(result))));
      recording.ifPresent(
          kept -> {
            kept.openAt(network.deployment().id(index), only);
            reportOptions.save(kept, result, Summary.of(result).toString(), Map.of(), this);
          });
    } else if (recording.isPresent() || table.isPresent()) {
      warn("no file was written, because the run crashed; stop it earlier with --max-rounds");
    }
    return explanation;
  }

  private int index(Deployment stations) {
    OptionalInt byId =
        station.contains(",")
            ? OptionalInt.empty()
            : stations.indexOf(Numbers.whole(station).orElse(0));
    return IntStream.concat(
            byId.stream(),
            IntStream.range(0, stations.size()).filter(k -> stations.name(k).equals(station)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "--station %s is not a station; the %d IDs go from %d to %d"
                        .formatted(
                            Numbers.quote(station),
                            stations.size(),
                            stations.id(0),
                            stations.id(stations.size() - 1))));
  }
}
