package org.sinrlab.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Says on standard error what a long command is doing. On a terminal it is one line, which appears
 * after two seconds and is wiped at the end. Elsewhere it is a line after ten seconds, and another
 * each time the wait has doubled.
 */
final class StatusLine implements AutoCloseable {
  private static final int WIDTH = 79;
  private static final long REDRAW_MILLIS = 250;

  private final PrintWriter err;
  private final boolean terminal;
  private final Thread ticker;
  private volatile Supplier<String> status;
  private boolean drawn;
  private boolean closed;

  StatusLine(PrintWriter err, String status) {
    this(err, status, isTerminal(), Duration.ofSeconds(isTerminal() ? 2 : 10));
  }

  StatusLine(PrintWriter err, String status, boolean terminal, Duration delay) {
    this.err = err;
    this.terminal = terminal;
    this.status = () -> status;
    ticker = new Thread(() -> tick(delay.toMillis()), "sinr-status");
    ticker.setDaemon(true);
    ticker.start();
  }

  /**
   * Tells whether standard error is a terminal. The launchers know; without one, Java can tell only
   * of standard input and output, and some versions by a method that 17 lacks.
   */
  @SuppressWarnings("SystemConsoleNull")
  static boolean isTerminal() {
    try {
      return Boolean.getBoolean("sinr.terminal")
          || (System.console() != null
              && (Runtime.version().feature() < 22
                  || (Boolean) Console.class.getMethod("isTerminal").invoke(System.console())));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  /** Sets what to say. It is asked from another thread. */
  void show(Supplier<String> text) {
    status = text;
  }

  /** Makes room for another message. */
  synchronized void wipe() {
    if (drawn) {
      err.print("\r" + " ".repeat(WIDTH) + "\r");
      err.flush();
      drawn = false;
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    ticker.interrupt();
    wipe();
  }

  private void tick(long delay) {
    long start = System.nanoTime();
    try {
      Thread.sleep(delay);
      while (true) {
        long waited = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        draw(waited / 1000 + " s: " + status.get());
        Thread.sleep(terminal ? REDRAW_MILLIS : waited);
      }
    } catch (InterruptedException e) {
      // The command has ended.
    }
  }

  private synchronized void draw(String text) {
    if (closed) {
      return;
    }
    if (terminal) {
      err.print("\r" + (text + " ".repeat(WIDTH)).substring(0, WIDTH));
      drawn = true;
    } else {
      err.println("still running after " + text);
    }
    err.flush();
  }
}
