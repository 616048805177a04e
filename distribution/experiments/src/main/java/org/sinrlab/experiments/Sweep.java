package org.sinrlab.experiments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.experiments.internal.Batch;
import org.sinrlab.experiments.internal.Job;
import org.sinrlab.experiments.internal.JobKeys;
import org.sinrlab.experiments.internal.Row;
import org.sinrlab.experiments.internal.SweepFolder;
import org.sinrlab.experiments.internal.SweepReport;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.model.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs a plan into a folder. Each run is saved when it ends, and a later call does only what is
 * missing. The results do not depend on the threads, the machines or the interruptions.
 */
public final class Sweep {
  private static final Logger LOG = LoggerFactory.getLogger(Sweep.class);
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
    try (SweepFolder store = new SweepFolder(folder, LOG::warn)) {
      OutputFile.write(folder.resolve("plan.yaml"), out -> out.write(plan.text));
      List<String> keys =
          plan.jobs.stream().map(new JobKeys(plan.runner, plan.base::resolve)::of).toList();
      Map<String, Job> missing = new LinkedHashMap<>();
      IntStream.range(0, keys.size())
          .filter(k -> !store.has(keys.get(k)))
          .forEach(k -> missing.put(keys.get(k), plan.jobs.get(k)));
      int reused = (int) keys.stream().filter(key -> !missing.containsKey(key)).count();
      if (!missing.isEmpty()) {
        execute(missing, store);
      }
      Supplier<Stream<Row>> rows =
          () ->
              IntStream.range(0, keys.size())
                  .mapToObj(k -> new Row(plan.jobs.get(k), store.get(keys.get(k))));
      SweepReport report = new SweepReport(plan.jobs, rows);
      report.writeResults(folder);
      if (summarise) {
        report.writeSummary(Path.of(plan.name).getFileName().toString(), plan.text, folder);
      }
      return new SweepResult(reused, rows);
    } catch (IOException e) {
      throw OutputFile.failure(folder, e);
    }
  }

  private void execute(Map<String, Job> missing, SweepFolder store) {
    AtomicInteger done = new AtomicInteger();
    Consumer<String> save =
        outcome -> {
          synchronized (done) {
            store.add(outcome);
            progress.accept(done.incrementAndGet(), missing.size());
          }
        };
    progress.accept(0, missing.size());
    if (cluster != null) {
      Map<String, Path> files = new TreeMap<>();
      missing.values().stream()
          .filter(job -> job.has("network"))
          .forEach(job -> files.put(job.get("network"), plan.base.resolve(job.get("network"))));
      cluster.run(
          missing.entrySet().stream()
              .map(job -> Batch.encode(job.getKey(), job.getValue()))
              .toList(),
          files,
          save);
      return;
    }
    Queue<Map.Entry<String, Job>> queue = new ConcurrentLinkedQueue<>(missing.entrySet());
    Runnable work =
        () -> {
          for (Map.Entry<String, Job> job = queue.poll(); job != null; job = queue.poll()) {
            save.accept(plan.runner.run(job.getKey(), job.getValue()));
          }
        };
    try {
      inParallel(work);
    } finally {
      queue.clear();
    }
  }

  /** Returns when all threads have finished, or as soon as one fails. */
  private void inParallel(Runnable work) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      CompletionService<Boolean> workers = new ExecutorCompletionService<>(pool);
      List<Future<Boolean>> started =
          Stream.generate(() -> workers.submit(work, true)).limit(threads).toList();
      for (int k = 0; k < started.size(); k++) {
        workers.take().get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the sweep was interrupted", e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdown();
    }
  }
}
