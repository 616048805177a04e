package org.sinrlab.engine.script;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.support.Supervisor;
import org.slf4j.LoggerFactory;

/** Runs a script on a thread of its own, while the engine's thread waits. */
class ThreadCoroutine extends Coroutine {
  /** For how long the engine waits for a script whose turn it could do without. */
  static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** So many changes of thread take some seconds. The process is then told the remedy, once. */
  private static final long SLOW = 200_000;

  private static final AtomicLong RESUMED = new AtomicLong();

  private @Nullable ScriptThread carrier;
  private volatile @Nullable Thread engine;
  private volatile @Nullable Thread own;
  private volatile boolean scriptsTurn;

  @Override
  final void resume() {
    giveTurn();
    awaitTurn(Long.MAX_VALUE);
  }

  @Override
  final void pause() {
    returnTurn();
    boolean interrupted = false;
    while (!scriptsTurn) {
      LockSupport.park(this);
      interrupted |= Thread.interrupted();
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  final boolean isInside() {
    return Thread.currentThread().equals(own);
  }

  /** A script that still has the turn, or does not give it back, may be in an endless loop. */
  @Override
  final void resumeToEnd() {
    if (carrier == null) {
      return;
    }
    Thread thread = carrier.thread();
    boolean interrupted = Thread.interrupted();
    try {
      if (scriptsTurn) {
        Supervisor.stopSoon(thread);
        return;
      }
      giveTurn();
      if (!hasTurnWithin(PATIENCE_NANOS)) {
        Supervisor.stopSoon(thread);
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Lets the script go on, and does not wait for it. */
  final void giveTurn() {
    engine = Thread.currentThread();
    scriptsTurn = true;
    if (carrier == null) {
      ClassLoader loader = Thread.currentThread().getContextClassLoader();
      carrier = ScriptThread.begin(() -> runWith(loader));
      return;
    }
    LockSupport.unpark(carrier.thread());
    if (RESUMED.incrementAndGet() == SLOW) {
      LoggerFactory.getLogger(Script.class).warn(remedy());
    }
  }

  /** Waits until the script pauses or ends, and tells whether it did so in time. */
  final boolean awaitTurn(long nanos) {
    boolean back = hasTurnWithin(nanos);
    if (!back && Thread.currentThread().isInterrupted()) {
      throw Supervisor.cancellation();
    }
    return back;
  }

  private boolean hasTurnWithin(long nanos) {
    ScriptThread busy = Objects.requireNonNull(carrier);
    long since = System.nanoTime();
    while (scriptsTurn && !isFinished()) {
      long waited = System.nanoTime() - since;
      if (waited >= nanos || Thread.currentThread().isInterrupted()) {
        return false;
      } else if (waited > ScriptThread.AWAKE_NANOS) {
        LockSupport.parkNanos(busy.thread(), nanos - waited);
      } else {
        ScriptThread.giveWay();
      }
    }
    if (isFinished()) {
      busy.release();
    }
    return true;
  }

  private void runWith(@Nullable ClassLoader loader) {
    Thread thread = Thread.currentThread();
    thread.setContextClassLoader(loader);
    own = thread;
    runScript();
    own = null;
    // What a script did to its thread must not reach the next one.
    Thread.interrupted();
    returnTurn();
  }

  private void returnTurn() {
    scriptsTurn = false;
    LockSupport.unpark(engine);
  }

  private static String remedy() {
    return Runtime.version().feature() < 21
        ? "scripts are slow on this Java, as each needs a thread; Java 21 or later runs them many times faster (set JAVA_HOME)"
        : "scripts are slow on threads; they run many times faster with --add-exports java.base/jdk.internal.vm=ALL-UNNAMED, and without -Dsinr.scripts";
  }
}
