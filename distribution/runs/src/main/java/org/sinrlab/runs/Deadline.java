package org.sinrlab.runs;

import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.sinrlab.engine.support.Threads;
import org.sinrlab.formats.support.Numbers;

/**
 * Does work under a description's timeout, on a thread that can be left behind.
 *
 * <p>Late work is interrupted, which ends a run between two rounds. A plugin that never returns
 * takes no notice, so its thread is then stopped by force. Java 20 and later cannot do that. There
 * the thread spins on until the program ends, and so that it does not make others late, their time
 * is from then on counted on the processor.
 */
public final class Deadline {

  private final AtomicBoolean abandonedAThread = new AtomicBoolean();

  /** Says that work was given up. */
  public static final class Passed extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Passed(double seconds) {
      super("the run was given up after " + Numbers.brief(seconds) + " s");
    }
  }

  /**
   * Returns what the work gives, and throws what it throws.
   *
   * @throws Passed if it takes too long
   */
  public <T> T meet(RunSpec spec, Supplier<T> work) {
    Optional<Double> seconds = spec.find(RunOptions.TIMEOUT);
    if (seconds.isEmpty()) {
      return work.get();
    }
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(task, "sinr-run");
    thread.setDaemon(true);
    thread.start();
    try {
      long limit = (long) (seconds.get() * 1e9);
      for (long left = limit; left > 0; left = stillOwed(thread, limit)) {
        TimeUnit.NANOSECONDS.timedJoin(thread, left);
        if (task.isDone()) {
          return task.get();
        }
      }
      abandonedAThread.compareAndSet(false, !Threads.end(thread));
      throw new Passed(seconds.get());
    } catch (InterruptedException e) {
      thread.interrupt();
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    }
  }

  /** Returns the nanoseconds of its limit that a thread has lost to abandoned ones. */
  @SuppressWarnings("deprecation") // Thread.threadId needs Java 19.
  private long stillOwed(Thread thread, long limit) {
    if (!abandonedAThread.get() || thread.getState() != Thread.State.RUNNABLE) {
      return 0;
    }
    long used = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
    // A thread that waits for input counts as runnable too, but uses next to nothing.
    return used < limit / 1000 ? 0 : limit - used;
  }
}
