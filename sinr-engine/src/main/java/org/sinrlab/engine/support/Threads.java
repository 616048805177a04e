package org.sinrlab.engine.support;

/** Ends a thread whose plugin may never return. */
public final class Threads {
  private Threads() {}

  /** Interrupts a thread, and stops it by force where Java still can, which is up to version 19. */
  public static void stop(Thread thread) {
    thread.interrupt();
    try {
      // By name, because the newest JDKs drop the method.
      Thread.class.getMethod("stop").invoke(thread);
    } catch (ReflectiveOperationException unsupported) {
      // It is left to run.
    }
  }
}
