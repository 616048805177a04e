package org.sinrlab.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.TraceWriter;
import org.sinrlab.engine.problem.Miss;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.model.InputException;
import org.sinrlab.reports.Recording;
import org.sinrlab.runs.Outcome;
import org.sinrlab.runs.Run;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunOption.Group;
import org.sinrlab.runs.RunSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Run an algorithm on a network.",
    footer = {
      "  sinr run --algorithm box-tdma --generate uniform:n=1000 --check",
      "  sinr run --algorithm decay --network stations.csv --range 8 --report run.html",
      "  sinr run --algorithm aloha --problem local-broadcast --generate grid:n=400",
      "  sinr run --algorithm mine --plugins Mine.java --generate line:n=50 --ids shuffled"
    })
final class RunCommand extends SimulationCommand {
  @Option(
      names = "--trace",
      paramLabel = "FILE",
      order = 50,
      description = "Write every round as JSON Lines; gzipped if the name ends in .gz.")
  private @Nullable Path trace;

  @Option(
      names = "--trace-messages",
      order = 51,
      description = "Put the messages and the stations' events into the trace too.")
  private boolean traceMessages;

  RunCommand() {
    super(
        Group.ALGORITHM,
        Group.NETWORK,
        Group.PHYSICS,
        Group.CHANNEL,
        Group.ENDING,
        Group.MEASURING);
  }

  @Override
  Outcome simulate(RunSpec spec, RunBuilder builder) {
    if (trace != null) {
      files().writes(trace, "--trace");
    } else if (traceMessages) {
      throw new InputException("--trace-messages needs a trace; add --trace FILE");
    }
    Run run;
    Outcome outcome;
    Optional<Recording> recording;
    try (StatusLine status = statusLine("building the network")) {
      run = builder.build(spec, builder.network(spec));
      run.warnings().forEach(this::warn);
      recording = reportOptions.recording(run.scenario().network());
      List<Observer> observers = new ArrayList<>(List.of(new RunProgress(run.scenario(), status)));
      recording.ifPresent(observers::add);
      outcome =
          trace == null
              ? run.execute(observers.toArray(Observer[]::new))
              : executeTraced(run, trace, observers);
    }
    if (recording.isPresent()) {
      String summary = summarise(outcome, spec).toString();
      reportOptions.save(recording.get(), outcome.result(), summary, Map.of(), this);
    }
    return outcome;
  }

  @Override
  Summary summarise(Outcome outcome, RunSpec spec) {
    Result result = outcome.result();
    Summary summary = Summary.of(result);
    result.misses().stream()
        .filter(miss -> miss.station() != Miss.NOBODY)
        .findFirst()
        .ifPresent(
            miss -> {
              List<String> further = new ArrayList<>(pluginArguments());
              long id = result.scenario().network().station(miss.station()).id();
              further.addAll(List.of("--station", Long.toString(id)));
              summary.line("to see why", spec.command("explain", further));
            });
    return summary;
  }

  private Outcome executeTraced(Run run, Path path, List<Observer> observers) {
    try (OutputFile file = new OutputFile(path)) {
      Outcome outcome;
      try (OutputStream out =
          path.toString().endsWith(".gz") ? new GZIPOutputStream(file.stream()) : file.stream()) {
        TraceWriter writer = new TraceWriter(out);
        observers.add(traceMessages ? writer.withMessagesAndEvents() : writer);
        outcome = run.execute(observers.toArray(Observer[]::new));
      }
      file.commit();
      return outcome;
    } catch (IOException e) {
      throw OutputFile.failure(path, e);
    } catch (UncheckedIOException e) {
      throw OutputFile.failure(path, Objects.requireNonNull(e.getCause()));
    }
  }
}
