package org.sinrlab.runs;

import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.sinrlab.engine.support.Supervisor;
import org.sinrlab.formats.support.Numbers;

/** Does work under a description's timeout, which holds even if a plugin never returns. */
public final class Deadline {
  /** Says that work was given up. */
  public static final class Passed extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Passed(double seconds) {
      super("the run was given up after " + Numbers.brief(seconds) + " s");
    }
  }

  /**
   * Returns what the work gives, and throws what it throws.
   *
   * @throws Passed if it takes too long
   */
  public <T> T meet(RunSpec spec, Supplier<T> work) {
    Optional<Double> seconds = spec.find(RunOptions.TIMEOUT);
    try {
      return seconds.isEmpty() ? work.get() : Supervisor.within(seconds.get(), work);
    } catch (TimeoutException e) {
      throw new Passed(seconds.orElseThrow());
    }
  }
}
