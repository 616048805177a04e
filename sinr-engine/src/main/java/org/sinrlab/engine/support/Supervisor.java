package org.sinrlab.engine.support;

import java.lang.management.ManagementFactory;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Starts the threads on which plugins run, and is the one place that stops them. The caller only
 * waits, so it can give up even if a plugin never returns. No such thread keeps the program alive.
 *
 * <p>Work that is no longer wanted is stopped in up to three steps.
 *
 * <ol>
 *   <li>Its thread is interrupted, which ends a run between two rounds.
 *   <li>If it takes no notice, it is stopped by force. Java can do that up to version 19.
 *   <li>If it still goes on, it is a stray: it gets the lowest priority, and while there are
 *       strays, time limits count only the time that work gets on the processor.
 * </ol>
 */
public final class Supervisor implements AutoCloseable {
  private static final long GRACE_MILLIS = 300;
  private static final int MOST_GRACES = 30;

  /** Of the whole process, as are the cores that they use. */
  private static final Set<Thread> STRAYS = ConcurrentHashMap.newKeySet();

  private final Queue<Thread> threads = new ConcurrentLinkedQueue<>();
  private final ExecutorService pool;

  /** Prepares to do so many pieces of work at a time. */
  public Supervisor(int count) {
    pool =
        Executors.newFixedThreadPool(
            count,
            work -> {
              Thread thread = newThread("sinr-work", work);
              threads.add(thread);
              return thread;
            });
  }

  /** Starts work as soon as a thread is free. */
  public <T> Future<T> start(Callable<T> work) {
    return pool.submit(work);
  }

  /** Stops all work, and does not wait for that. */
  @Override
  public void close() {
    pool.shutdownNow();
    threads.forEach(Supervisor::stopSoon);
  }

  /** Returns what the work gives, and throws what it throws. */
  public static <T> T await(Future<T> work) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    try {
      return work.get();
    } catch (ExecutionException e) {
      throw unchecked(e.getCause() == null ? e : e.getCause());
    }
  }

  /**
   * Does work on a thread of its own. Returns what it gives, and throws what it throws.
   *
   * @throws TimeoutException if it took longer than so many seconds, and was stopped
   * @throws CancellationException if the caller is interrupted
   */
  public static <T> T within(double seconds, Supplier<T> work) throws TimeoutException {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = newThread("sinr-run", task);
    thread.start();
    try {
      long limit = (long) (seconds * 1e9);
      long used = 0;
      for (long left = limit; left > 0; ) {
        TimeUnit.NANOSECONDS.timedJoin(thread, left);
        if (task.isDone()) {
          return await(task);
        }
        long before = used;
        used = isHeldBack(thread) ? processorTime(thread) : limit;
        // A thread that waits for input counts as runnable too, but uses next to nothing.
        left = used - before < left / 1000 ? 0 : limit - used;
      }
      stop(thread);
      throw new TimeoutException();
    } catch (InterruptedException e) {
      stopSoon(thread);
      Thread.currentThread().interrupt();
      throw cancellation();
    }
  }

  /** Returns a thread for a plugin's code, not yet started. */
  public static Thread newThread(String name, Runnable work) {
    Thread thread = new PluginThread(name, work);
    thread.setDaemon(true);
    return thread;
  }

  /** Returns what a run throws when it finds its thread interrupted. */
  public static CancellationException cancellation() {
    return new CancellationException("the run was interrupted");
  }

  /** Returns another thread's failure in a form that this one can throw. An error is thrown. */
  public static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException plain ? plain : new IllegalStateException(failure);
  }

  /** Stops a thread, and does not wait for that. */
  public static void stopSoon(Thread thread) {
    thread.interrupt();
    remember(thread);
    try {
      newThread("sinr-reaper", new FutureTask<>(() -> stop(thread))).start();
    } catch (OutOfMemoryError noThreadLeft) {
      // The interruption must do.
    }
  }

  /** Takes the three steps, and tells whether the thread has ended. */
  static boolean stop(Thread thread) throws InterruptedException {
    int calm = 0;
    for (int graces = 0; calm < 2 && graces < MOST_GRACES; graces++) {
      thread.interrupt();
      thread.join(GRACE_MILLIS);
      calm = mustNotBeCutShort(thread) ? 0 : calm + 1;
    }
    if (thread.isAlive() && calm == 2) {
      try {
        // By name, because the newest JDKs drop the method.
        Thread.class.getMethod("stop").invoke(thread);
        thread.join(GRACE_MILLIS);
      } catch (ReflectiveOperationException unsupported) {
        // It is left to run.
      }
    }
    if (!thread.isAlive()) {
      return true;
    }
    remember(thread);
    if (thread instanceof PluginThread own) {
      own.demote();
    }
    return false;
  }

  private static void remember(Thread stray) {
    STRAYS.removeIf(thread -> !thread.isAlive());
    STRAYS.add(stray);
  }

  /** A run that waits for a script's thread names that as its blocker, and is at work too. */
  private static boolean isHeldBack(Thread thread) {
    return STRAYS.stream().anyMatch(Thread::isAlive)
        && (thread.getState() == Thread.State.RUNNABLE
            || LockSupport.getBlocker(thread) instanceof Thread);
  }

  @SuppressWarnings("deprecation") // Thread.threadId needs Java 19.
  private static long processorTime(Thread thread) {
    return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
  }

  /**
   * A class whose loading is cut short stays broken for every later run. A run that is cut short
   * while it ends its scripts leaves their threads behind.
   */
  private static boolean mustNotBeCutShort(Thread thread) {
    return Stream.of(thread.getStackTrace())
        .anyMatch(
            frame ->
                Set.of("<clinit>", "loadClass", "linkCallSite", "resumeToEnd")
                        .contains(frame.getMethodName())
                    || frame.getClassName().startsWith("com.google.inject."));
  }
}
