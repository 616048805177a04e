package org.sinrlab.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.explain.Explanation;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.model.Network;
import org.sinrlab.reports.Recording;
import org.sinrlab.runs.Run;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;

/**
 * A run that a search has found, written to a file, with the commands that repeat and explain it.
 */
final class SavedRun {
  final Path file;
  private final Scenario found;
  private final RunSpec spec;
  private final RunBuilder builder;
  private final SinrCommand owner;

  /** What came of running it from the file, and what became of one station. */
  record Replay(WatchedRun run, Explanation explanation) {}

  /**
   * Writes the network. The file carries the physics and the ID space, and whatever else the search
   * chose becomes options.
   */
  SavedRun(
      RunSpec given,
      Scenario found,
      Map<String, String> chosen,
      Path file,
      RunBuilder builder,
      SinrCommand owner) {
    this.file = file;
    this.found = found;
    this.builder = builder;
    this.owner = owner;
    builder.networks().write(found.network(), file);
    RunSpec all = given;
    for (Map.Entry<String, String> option : chosen.entrySet()) {
      all = all.with(option.getKey(), option.getValue());
    }
    String faults = found.faults().stream().map(Object::toString).collect(Collectors.joining("+"));
    all =
        faults.isEmpty()
            ? all.without(RunOptions.FAULT.key()::equals)
            : all.with(RunOptions.FAULT.key(), faults);
    all =
        all.without(
                key -> NetworkOptions.KEYS.contains(key) && !key.equals(SearchCommand.STRONG_LINKS))
            .with(RunOptions.FILE.key(), file);
    all = found.maxRounds() == Long.MAX_VALUE ? all : all.with("max-rounds", found.maxRounds());
    spec =
        found.seed() == given.get(RunOptions.SEED)
            ? all
            : all.with(RunOptions.SEED.key(), found.seed());
  }

  int stations() {
    return found.network().size();
  }

  String command() {
    return spec.command(owner.pluginArguments());
  }

  /** Returns the command that explains a station, or without one the source. */
  String explainCommand(OptionalLong station) {
    List<String> further = new ArrayList<>(owner.pluginArguments());
    further.addAll(List.of("--station", Long.toString(orSource(station))));
    return spec.command("explain", further);
  }

  /** Builds the run from the file, as the printed command does. */
  Run build() {
    return Files.isRegularFile(file) ? builder.build(spec) : builder.build(spec, found.network());
  }

  Replay replay(OptionalLong station) {
    Run run = build();
    Network network = run.scenario().network();
    Explanation explanation =
        new Explanation(
            network, network.deployment().indexOf(orSource(station)).orElseThrow(), round -> true);
    return new Replay(WatchedRun.of(run, List.of(explanation)), explanation);
  }

  /** Draws what the options ask for. The page opens at a station and a round, if there are any. */
  void draw(
      Replay replay, ReportOptions options, OptionalLong station, long round, String summary) {
    Optional<Recording> recording = options.recording(found.network());
    boolean crashes = replay.run.result().isEmpty();
    if (recording.isEmpty()) {
      return;
    } else if (crashes && replay.run.lastRound() == 0) {
      owner.warn("there is nothing to draw, because the run crashes before its first transmission");
      return;
    }
    // A crash leaves no result to draw, so the page ends with the last round before it.
    Run run =
        builder.build(
            crashes ? spec.with("max-rounds", replay.run.lastRound()) : spec, found.network());
    station.ifPresent(id -> recording.get().openAt(id, round));
    WatchedRun.of(run, List.of(recording.get()))
        .result()
        .ifPresentOrElse(
            result -> options.save(recording.get(), result, summary, Map.of(), owner),
            () -> owner.warn("nothing was drawn, because the run crashes"));
  }

  private long orSource(OptionalLong station) {
    return station.orElse(found.network().station(found.network().source()).id());
  }
}
