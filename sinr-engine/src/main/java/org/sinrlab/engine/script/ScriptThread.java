package org.sinrlab.engine.script;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.sinrlab.engine.ResourceLimitException;
import org.sinrlab.engine.support.Supervisor;

/**
 * A thread that runs one script after another, and ends when none has come for a while. Starting a
 * thread, or waking one, takes far longer than a short script. The JDK's pools do one or the other
 * for each task, so this stays awake for a moment instead.
 */
final class ScriptThread {
  /** For how long a thread that waits stays awake. */
  static final long AWAKE_NANOS = TimeUnit.MICROSECONDS.toNanos(200);

  private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(1);

  /**
   * Beyond so many, threads are virtual where Java has those. They are not the first choice,
   * because a few that never return block all others.
   */
  private static final int MOST_PLATFORM_THREADS = 4000;

  /** Threads belong to the process, so runs share them. They carry nothing from run to run. */
  private static final Deque<ScriptThread> IDLE = new ConcurrentLinkedDeque<>();

  private static final AtomicInteger ALIVE = new AtomicInteger();

  private final AtomicReference<Runnable> job = new AtomicReference<>(NoJob.YET);
  private final Thread thread = newThread(this::serve);

  /** What stands in the place of a job. */
  private enum NoJob implements Runnable {
    YET,
    EVER;

    @Override
    public void run() {}
  }

  private ScriptThread() {}

  /** Has a thread begin a job. */
  static ScriptThread begin(Runnable work) {
    for (ScriptThread idle = IDLE.poll(); idle != null; idle = IDLE.poll()) {
      if (idle.job.compareAndSet(NoJob.YET, work)) {
        LockSupport.unpark(idle.thread);
        return idle;
      }
    }
    ScriptThread fresh = new ScriptThread();
    fresh.job.set(work);
    try {
      fresh.thread.start();
    } catch (OutOfMemoryError e) {
      throw new ResourceLimitException(
          "the system has no thread left for another script; use Java 21 or later, fewer stations, or a Protocol",
          e);
    }
    return fresh;
  }

  Thread thread() {
    return thread;
  }

  /** Offers the thread to other scripts, once its job is done. */
  void release() {
    IDLE.push(this);
  }

  private void serve() {
    ALIVE.incrementAndGet();
    try {
      while (awaitJob()) {
        job.getAndSet(NoJob.YET).run();
      }
    } finally {
      ALIVE.decrementAndGet();
    }
  }

  private boolean awaitJob() {
    long since = System.nanoTime();
    while (job.get() == NoJob.YET) {
      long waited = System.nanoTime() - since;
      if (waited > IDLE_NANOS || Thread.currentThread().isInterrupted()) {
        return !job.compareAndSet(NoJob.YET, NoJob.EVER);
      } else if (waited > AWAKE_NANOS) {
        LockSupport.parkNanos(IDLE_NANOS);
      } else {
        giveWay();
      }
    }
    return true;
  }

  /** Stays awake, but leaves the core to any thread that wants it. */
  @SuppressWarnings("ThreadPriorityCheck") // No result depends on it.
  static void giveWay() {
    Thread.yield();
  }

  private static Thread newThread(Runnable work) {
    if (ALIVE.get() < MOST_PLATFORM_THREADS || Runtime.version().feature() < 21) {
      return Supervisor.newThread("sinr-script", work);
    }
    try {
      return (Thread)
          Class.forName("java.lang.Thread$Builder")
              .getMethod("unstarted", Runnable.class)
              .invoke(Thread.class.getMethod("ofVirtual").invoke(null), work);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Java 21 and later have virtual threads", e);
    }
  }
}
