package org.sinrlab.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.TraceWriter;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.model.Network;
import org.sinrlab.reports.Recording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run a broadcast.")
final class RunCommand extends SinrCommand {
  @Mixin private NetworkChoice networkChoice = new NetworkChoice();
  @Mixin private ReportChoice reportChoice = new ReportChoice();
  @Mixin private AlgorithmChoice algorithmChoice = new AlgorithmChoice();

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      order = 50,
      description = "Write every round as JSON Lines; gzipped if the name ends in .gz.")
  private @Nullable Path trace;

  @Override
  int execute(ClassLoader loader) throws IOException {
    Plugins plugins = Plugins.discover(loader);
    Simulator simulator = algorithmChoice.simulator(plugins);
    networkChoice.requireOutput(trace);
    reportChoice.check(networkChoice::requireOutput);
    Network network = networkChoice.load(loader, this::warn);
    if (network.reachable() < network.size()) {
      warn(
          (network.size() - network.reachable())
              + " of "
              + network.size()
              + " stations cannot be reached from the source at range "
              + Numbers.brief(network.physics().range())
              + "; the connecting range is "
              + network.deployment().connectingRange());
    }
    if (!simulator.channel().isStandardSinr()) {
      warn(
          "the channel "
              + simulator.channel().name()
              + " is not the model of the algorithms' proofs, so there is no bound");
    }
    Scenario scenario = algorithmChoice.scenario(plugins, network, networkChoice.seed());
    Optional<Recording> recording = reportChoice.recording(network);
    Observer[] observers = recording.stream().toArray(Observer[]::new);
    Result result =
        trace == null
            ? simulator.run(scenario, observers)
            : runTraced(simulator, scenario, trace, observers);
    recording.ifPresent(
        recorded ->
            reportChoice.save(recorded, result, Summary.of(result).toString(), Map.of(), this));
    print(result.fields(), () -> Summary.of(result).toString());
    return result.isSuccess() ? Main.DONE : Main.FAILED;
  }

  private static Result runTraced(
      Simulator simulator, Scenario scenario, Path path, Observer[] others) {
    try (OutputFile file = new OutputFile(path)) {
      Result result;
      try (OutputStream out =
          path.toString().endsWith(".gz") ? new GZIPOutputStream(file.stream()) : file.stream()) {
        result =
            simulator.run(
                scenario,
                Stream.concat(Stream.of(new TraceWriter(out)), Stream.of(others))
                    .toArray(Observer[]::new));
      }
      file.commit();
      return result;
    } catch (IOException e) {
      throw OutputFile.failure(path, e);
    } catch (UncheckedIOException e) {
      throw OutputFile.failure(path, Objects.requireNonNull(e.getCause()));
    }
  }
}
