package org.sinrlab.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C into an interruption of the thread that opened this, and keeps the program alive
 * until that thread closes it, so that it can save what it has.
 */
final class GracefulStop implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 20;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook;
  private volatile boolean interruptible = true;

  GracefulStop() {
    Thread owner = Thread.currentThread();
    hook = new Thread(() -> stop(owner), "sinr-stop");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Says that the long work is over. What is left to do is waited for, and not interrupted. */
  synchronized void finishUndisturbed() {
    interruptible = false;
    Thread.interrupted();
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The program is ending already.
    }
  }

  private void stop(Thread owner) {
    synchronized (this) {
      if (interruptible) {
        owner.interrupt();
      }
    }
    try {
      if (!closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        owner.interrupt();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
