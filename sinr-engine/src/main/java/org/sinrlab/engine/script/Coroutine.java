package org.sinrlab.engine.script;

import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.support.Supervisor;
import org.sinrlab.model.InputException;

/** Work on a thread of its own that runs only while its caller waits, so the two never overlap. */
final class Coroutine {
  private static final long STACK_BYTES = 256 << 10;

  private final Semaphore workTurn = new Semaphore(0);
  private final Semaphore callerTurn = new Semaphore(0);
  private final Thread thread;
  private boolean started;
  private boolean finished;
  private volatile boolean ending;
  private @Nullable Throwable failure;

  /** Unwinds the work's stack when it is no longer wanted. */
  private static final class Ended extends Error {
    private static final long serialVersionUID = 1;

    Ended() {
      super("the run has ended", null, false, false);
    }
  }

  Coroutine(Runnable work) {
    // A virtual thread would do for more stations, but one that never returns blocks the others.
    thread = new Thread(null, () -> runToEnd(work), "sinr-station", STACK_BYTES);
    thread.setDaemon(true);
  }

  boolean isFinished() {
    return finished;
  }

  /** Lets the work go on until it pauses or ends, and throws what it throws. */
  void resume() {
    if (started) {
      workTurn.release();
    } else {
      start();
    }
    try {
      callerTurn.acquire();
    } catch (InterruptedException e) {
      // The work may be in an endless loop, and the caller is in no state to wait for it.
      Supervisor.stopSoon(thread);
      Thread.currentThread().interrupt();
      throw Supervisor.cancellation();
    }
    if (failure != null) {
      throw Supervisor.unchecked(failure);
    }
  }

  /** Called by the work, to wait for the next {@link #resume}. */
  void pause() {
    if (!Thread.currentThread().equals(thread)) {
      throw new IllegalStateException("only a station's own script may use its radio");
    }
    if (!ending) {
      callerTurn.release();
      workTurn.acquireUninterruptibly();
    }
    if (ending) {
      throw new Ended();
    }
  }

  /** Lets the thread go. */
  void end() {
    ending = true;
    workTurn.release();
  }

  private void start() {
    try {
      thread.start();
      started = true;
    } catch (OutOfMemoryError e) {
      throw new InputException(
          "the system has no thread left for another scripted station; use fewer stations, or write the algorithm as a Protocol",
          e);
    }
  }

  private void runToEnd(Runnable work) {
    try {
      work.run();
    } catch (Throwable e) {
      failure = e;
    } finally {
      finished = true;
      callerTurn.release();
    }
  }
}
