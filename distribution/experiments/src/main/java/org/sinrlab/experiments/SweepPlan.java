package org.sinrlab.experiments;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.experiments.internal.plan.PlanChecker;
import org.sinrlab.experiments.internal.plan.PlanParser;
import org.sinrlab.experiments.internal.plan.PlotChoice;
import org.sinrlab.experiments.internal.store.SweepFolder;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.TextFile;
import org.sinrlab.model.InputException;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;

/** A plan of runs that has been checked in full. Immutable. */
public final class SweepPlan {
  final String name;
  final String text;
  final ClassLoader loader;
  final Consumer<String> warnings;
  final List<RunSpec> runs;
  final List<PlotChoice> plots;
  private final Path base;

  private SweepPlan(
      String name,
      String text,
      Path base,
      ClassLoader loader,
      Consumer<String> warnings,
      @Nullable Duration timeout) {
    this.name = name;
    this.text = text;
    this.base = base;
    this.loader = loader;
    this.warnings = warnings;
    Set<String> said = ConcurrentHashMap.newKeySet();
    Consumer<String> once = warning -> Stream.of(warning).filter(said::add).forEach(warnings);
    RunBuilder builder =
        new RunBuilder(loader, file -> SweepFolder.locateNetwork(base, file), once);
    PlanParser parser = new PlanParser(name);
    List<Map<String, Field>> expanded = parser.expand(text);
    if (timeout != null) {
      Field seconds = new Field(Double.toString((double) timeout.toNanos() / 1e9), 1, 1);
      expanded.forEach(run -> run.put(RunOptions.TIMEOUT.key(), seconds));
    }
    PlanChecker checker = new PlanChecker(parser, builder, once);
    runs = checker.check(expanded);
    plots = checker.plots();
  }

  /**
   * Reads a plan. Its network files are found relative to it.
   *
   * @param loader offers the plugins
   * @param warnings gets what a user should know of the plan, and later of its sweep
   * @throws InputException naming the line of the first fault
   */
  public static SweepPlan read(Path file, ClassLoader loader, Consumer<String> warnings) {
    return open(file, loader, warnings, null);
  }

  /** The same, with a timeout for each run in place of the plan's own. */
  public static SweepPlan read(
      Path file, ClassLoader loader, Consumer<String> warnings, Duration timeout) {
    return open(file, loader, warnings, timeout);
  }

  private static SweepPlan open(
      Path file, ClassLoader loader, Consumer<String> warnings, @Nullable Duration timeout) {
    String text = TextFile.read(file, warnings).text();
    return new SweepPlan(file.toString(), text, file.resolveSibling(""), loader, warnings, timeout);
  }

  /** Parses a plan's YAML. Its network files are found relative to the working directory. */
  public static SweepPlan parse(String yaml, ClassLoader loader, Consumer<String> warnings) {
    return new SweepPlan("plan", yaml, Path.of(""), loader, warnings, null);
  }

  /** Returns the number of runs. */
  public int size() {
    return runs.size();
  }

  /** Returns its network files, by their names in the plan. */
  Map<String, Path> networkFiles() {
    Map<String, Path> files = new TreeMap<>();
    for (RunSpec run : runs) {
      run.find(RunOptions.FILE)
          .ifPresent(
              file -> files.computeIfAbsent(file, key -> SweepFolder.locateNetwork(base, key)));
    }
    return files;
  }
}
