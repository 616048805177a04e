package org.sinrlab.experiments.internal.execution;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sinrlab.runs.RunSpec;

/** Does runs on threads of this machine, and names any that goes on for long. */
public final class ThreadedRuns {
  private final RunExecutor executor;
  private final int threads;
  private final Consumer<String> warnings;
  private final Duration patience;
  private final Map<String, Started> underWay = new ConcurrentHashMap<>();

  /** A run under way, and the age at which it is next named. */
  private record Started(RunSpec spec, long at, long namedAfter) {}

  /**
   * Prepares to run.
   *
   * @param patience after how long a run is first named in a warning
   */
  public ThreadedRuns(
      RunExecutor executor, int threads, Consumer<String> warnings, Duration patience) {
    this.executor = executor;
    this.threads = threads;
    this.warnings = warnings;
    this.patience = patience;
  }

  /** Does the runs, given by key. Returns when all are saved, or as soon as saving one fails. */
  public void run(Map<String, RunSpec> runs, Consumer<String> save) {
    Queue<Map.Entry<String, RunSpec>> queue = new ConcurrentLinkedQueue<>(runs.entrySet());
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      CompletionService<Boolean> workers = new ExecutorCompletionService<>(pool);
      List<Future<Boolean>> started =
          Stream.generate(() -> workers.submit(() -> work(queue, save), true))
              .limit(threads)
              .toList();
      for (int left = started.size(); left > 0; ) {
        Future<Boolean> ended = workers.poll(patience.toNanos() / 10, TimeUnit.NANOSECONDS);
        if (ended != null) {
          ended.get();
          left--;
        }
        nameLongRuns();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the sweep was interrupted", e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      queue.clear();
      pool.shutdown();
    }
  }

  private void work(Queue<Map.Entry<String, RunSpec>> queue, Consumer<String> save) {
    for (Map.Entry<String, RunSpec> run = queue.poll(); run != null; run = queue.poll()) {
      underWay.put(
          run.getKey(), new Started(run.getValue(), System.nanoTime(), patience.toNanos()));
      String outcome = executor.run(run.getKey(), run.getValue());
      underWay.remove(run.getKey());
      save.accept(outcome);
    }
  }

  private void nameLongRuns() {
    underWay.forEach(
        (key, run) -> {
          long age = System.nanoTime() - run.at();
          if (age > run.namedAfter()
              && underWay.replace(key, run, new Started(run.spec(), run.at(), 4 * age))) {
            warnings.accept(
                "this run has taken %d s so far (timeout or max-rounds would limit it): %s"
                    .formatted(TimeUnit.NANOSECONDS.toSeconds(age), run.spec().command(List.of())));
          }
        });
  }
}
