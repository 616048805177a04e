package org.sinrlab.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sinrlab.experiments.internal.Job;
import org.sinrlab.experiments.internal.JobRunner;
import org.sinrlab.experiments.internal.PlanChecker;
import org.sinrlab.experiments.internal.PlanParser;
import org.sinrlab.formats.TextFile;
import org.sinrlab.model.InputException;

/** A plan of runs that has been checked in full. Immutable. */
public final class SweepPlan {
  final String name;
  final String text;
  final Path base;
  final JobRunner runner;
  final List<Job> jobs;

  private SweepPlan(
      String name, String text, Path base, ClassLoader loader, Consumer<String> warnings) {
    this.name = name;
    this.text = text;
    this.base = base;
    Set<String> said = ConcurrentHashMap.newKeySet();
    runner =
        new JobRunner(
            loader,
            base::resolve,
            warning -> Stream.of(warning).filter(said::add).forEach(warnings));
    PlanParser parser = new PlanParser(name);
    jobs = new PlanChecker(parser, runner).jobs(parser.expand(text));
  }

  /**
   * Reads a plan. Its network files are found relative to it.
   *
   * @param loader offers the plugins
   * @throws InputException naming the line of the first fault
   */
  public static SweepPlan read(Path file, ClassLoader loader, Consumer<String> warnings) {
    return new SweepPlan(
        file.toString(),
        TextFile.read(file, warnings).text(),
        file.resolveSibling(""),
        loader,
        warnings);
  }

  /** Parses a plan's YAML. Its network files are found relative to the working directory. */
  public static SweepPlan parse(String yaml, ClassLoader loader, Consumer<String> warnings) {
    return new SweepPlan("plan", yaml, Path.of(""), loader, warnings);
  }

  /** Returns the number of runs. */
  public int size() {
    return jobs.size();
  }
}
