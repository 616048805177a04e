package org.sinrlab.experiments;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.support.CodeVersion;
import org.sinrlab.experiments.internal.execution.ClusterWorker;
import org.sinrlab.experiments.internal.execution.RunExecutor;
import org.sinrlab.experiments.internal.execution.ThreadedRuns;
import org.sinrlab.experiments.internal.report.SweepReport;
import org.sinrlab.experiments.internal.store.Journal;
import org.sinrlab.experiments.internal.store.NetworkCopies;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.experiments.internal.store.RunKeys;
import org.sinrlab.experiments.internal.store.SweepFolder;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.model.InputException;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;

/**
 * Runs a plan into a folder. Each run is saved when it ends, and a later call does only what is
 * missing or was done by other code. The results do not depend on the threads, the machines or the
 * interruptions.
 */
public final class Sweep {
  private static final Duration PATIENCE = Duration.ofSeconds(15);
  private static final int MAX_THREADS = 4096;

  private final SweepPlan plan;
  private int threads = Runtime.getRuntime().availableProcessors();
  private @Nullable Cluster cluster;
  private BiConsumer<Integer, Integer> progress = (done, total) -> {};

  /** Prepares to run a plan on all cores of this machine. */
  public Sweep(SweepPlan plan) {
    this.plan = plan;
  }

  /** Sets the number of threads. */
  public Sweep threads(int count) {
    if (count < 1 || count > MAX_THREADS) {
      throw new InputException("threads must be from 1 to " + MAX_THREADS + ", not " + count);
    }
    threads = count;
    return this;
  }

  /** Runs on a cluster instead of this machine. */
  public Sweep on(Cluster machines) {
    cluster = machines;
    return this;
  }

  /** Reports the runs done and the runs to do, at the start and after each, one call at a time. */
  public Sweep reporting(BiConsumer<Integer, Integer> listener) {
    progress = listener;
    return this;
  }

  /**
   * Does the missing runs, and writes the results, the summaries, the figures and the page.
   *
   * @throws InputException if the folder is in use, holds something else, or cannot be written
   */
  public SweepResult run(Path folder) {
    return run(folder, true);
  }

  SweepResult run(Path folder, boolean summarise) {
    try (SweepFolder store = new SweepFolder(folder, CodeVersion.of(plan.loader), plan.warnings)) {
      Journal journal = store.journal();
      NetworkCopies copies = store.begin(plan.text, plan.networkFiles(), plan.warnings);
      // The plan's check has already passed on what there is to say about the files.
      RunBuilder builder = new RunBuilder(plan.loader, copies::path, warning -> {});
      RunKeys naming = new RunKeys(builder, copies::digest);
      List<String> keys = plan.runs.stream().map(naming::of).toList();
      Map<String, RunSpec> missing = new LinkedHashMap<>();
      IntStream.range(0, keys.size())
          .filter(k -> !journal.has(keys.get(k)))
          .forEach(k -> missing.put(keys.get(k), plan.runs.get(k)));
      int reused = (int) keys.stream().filter(key -> !missing.containsKey(key)).count();
      Map<String, String> stale = madeByOtherCode(missing, journal, naming);
      if (!missing.isEmpty()) {
        execute(missing, builder, copies, journal);
      }
      int changed =
          (int)
              stale.entrySet().stream()
                  .filter(old -> journal.differsFromOtherCode(old.getKey(), old.getValue()))
                  .count();
      Supplier<Stream<Row>> rows =
          () ->
              IntStream.range(0, keys.size())
                  .mapToObj(k -> new Row(plan.runs.get(k), journal.get(keys.get(k))));
      SweepReport report = new SweepReport(plan.runs, rows, store::claim);
      report.writeResults();
      if (summarise) {
        report.writeSummary(
            Path.of(plan.name).getFileName().toString(), plan.text, plan.plots, plan.warnings);
      }
      return new SweepResult(reused, stale.size(), changed, rows);
    } catch (IOException e) {
      throw OutputFile.failure(folder, e);
    }
  }

  /** Returns the keys under which other code stored the runs that this code has yet to do. */
  private Map<String, String> madeByOtherCode(
      Map<String, RunSpec> missing, Journal journal, RunKeys naming) {
    Map<String, String> stale = new HashMap<>();
    if (journal.hasOtherCode()) {
      missing.forEach(
          (key, run) ->
              Optional.of(key)
                  .filter(journal::hasByOtherCode)
                  .or(() -> Optional.of(naming.ofVersionOne(run)).filter(journal::hasByOtherCode))
                  .ifPresent(oldKey -> stale.put(key, oldKey)));
    }
    if (!stale.isEmpty()) {
      plan.warnings.accept(
          stale.size()
              + " stored runs of this plan were made by other code (another build of SinrLab or of a plugin); they are done again, and the old outcomes stay in runs.jsonl");
    }
    return stale;
  }

  private void execute(
      Map<String, RunSpec> missing, RunBuilder builder, NetworkCopies copies, Journal journal) {
    AtomicInteger done = new AtomicInteger();
    Consumer<String> save =
        outcome -> {
          synchronized (done) {
            journal.add(outcome);
            progress.accept(done.incrementAndGet(), missing.size());
          }
        };
    progress.accept(0, missing.size());
    if (cluster == null) {
      new ThreadedRuns(new RunExecutor(builder), threads, plan.warnings, PATIENCE)
          .run(missing, save);
      return;
    }
    Map<String, Path> files = new TreeMap<>();
    missing
        .values()
        .forEach(
            run -> run.find(RunOptions.FILE).ifPresent(name -> files.put(name, copies.path(name))));
    cluster.run(
        missing.entrySet().stream()
            .map(run -> ClusterWorker.encode(run.getKey(), run.getValue()))
            .toList(),
        files,
        save);
  }
}
