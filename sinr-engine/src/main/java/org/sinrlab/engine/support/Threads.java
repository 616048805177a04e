package org.sinrlab.engine.support;

/** The name under which release 0.2.0 offered a part of {@link Supervisor}. */
public final class Threads {
  private Threads() {}

  /** Stops a thread as the supervisor does, and tells whether it has ended. */
  public static boolean end(Thread thread) throws InterruptedException {
    return Supervisor.stop(thread);
  }
}
