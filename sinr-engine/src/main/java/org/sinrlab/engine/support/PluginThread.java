package org.sinrlab.engine.support;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A thread that can be made to use only the processor time that no other wants. */
final class PluginThread extends Thread {
  private static final Path OWN_ENTRY = Path.of("/proc/thread-self");

  /** The number by which Linux knows the thread. */
  private volatile @Nullable String task;

  PluginThread(String name, Runnable work) {
    super(work, name);
  }

  @Override
  public void run() {
    try {
      task = String.valueOf(Files.readSymbolicLink(OWN_ENTRY).getFileName());
    } catch (IOException | UnsupportedOperationException notLinux) {
      // Java's own priorities must do.
    }
    super.run();
  }

  /** Gives it the lowest priority. On Linux the JVM ignores priorities, so renice is asked. */
  @SuppressWarnings("ThreadPriorityCheck") // No result depends on it.
  void demote() throws InterruptedException {
    setPriority(MIN_PRIORITY);
    String number = task;
    if (number != null && isAlive()) {
      try {
        new ProcessBuilder("renice", "-n", "19", "-p", number)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD)
            .start()
            .waitFor();
      } catch (IOException noRenice) {
        // It keeps its share, and time limits allow for that.
      }
    }
  }
}
