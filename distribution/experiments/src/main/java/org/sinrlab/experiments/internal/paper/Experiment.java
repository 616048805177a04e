package org.sinrlab.experiments.internal.paper;

import java.nio.file.Path;
import java.util.List;
import org.sinrlab.experiments.internal.store.Row;

/** One part of {@code reproduce}: a claim or a question, and the work that answers it. */
public interface Experiment {
  /** Returns what it is called and what it says. */
  Heading heading();

  /** Does the work that is missing from its folder, and assesses the data. */
  Assessment run(Path folder, Sweeper sweeper);

  /**
   * What an experiment is about.
   *
   * @param name its name for {@code --only}, and its folder
   * @param claim what it tests, or for a measurement what it shows
   * @param isMeasurement whether it has no rule of its own, and so gives no verdict
   */
  record Heading(String name, String title, String claim, boolean isMeasurement) {
    static Heading claim(String name, String title, String claim) {
      return new Heading(name, title, claim, false);
    }

    static Heading measurement(String name, String title, String subject) {
      return new Heading(name, title, subject, true);
    }
  }

  /** Runs sweeps for an experiment. */
  @FunctionalInterface
  interface Sweeper {
    /** Runs a sweep's plan into a folder, and returns its runs. */
    List<Row> sweep(Path plan, Path folder);
  }
}
