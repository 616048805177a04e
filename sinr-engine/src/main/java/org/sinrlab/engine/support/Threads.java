package org.sinrlab.engine.support;

import java.util.Set;
import java.util.stream.Stream;

/** Ends a thread whose plugin may never return. */
public final class Threads {
  private static final long GRACE_MILLIS = 300;
  private static final int MOST_GRACES = 30;

  private Threads() {}

  /**
   * Interrupts a thread and waits a moment. If it goes on, it is stopped by force where Java still
   * can, which is up to version 19.
   *
   * @return whether it has ended
   */
  public static boolean end(Thread thread) throws InterruptedException {
    thread.interrupt();
    int calm = 0;
    for (int graces = 0; calm < 2 && graces < MOST_GRACES; graces++) {
      thread.join(GRACE_MILLIS);
      calm = isSettingUp(thread) ? 0 : calm + 1;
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
    return !thread.isAlive();
  }

  /** A class whose loading is cut short stays broken for every later run. */
  private static boolean isSettingUp(Thread thread) {
    return Stream.of(thread.getStackTrace())
        .anyMatch(
            frame ->
                Set.of("<clinit>", "loadClass", "linkCallSite").contains(frame.getMethodName())
                    || frame.getClassName().startsWith("com.google.inject."));
  }
}
