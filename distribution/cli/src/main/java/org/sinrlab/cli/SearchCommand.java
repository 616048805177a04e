package org.sinrlab.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.Model;
import org.sinrlab.engine.plugin.Formula;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.lowerbounds.falsify.Falsifier;
import org.sinrlab.lowerbounds.falsify.Finding;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;
import org.sinrlab.runs.Deadline;
import org.sinrlab.runs.Run;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunOption.Group;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code falsify} and {@code review} share: the options of a search, and its preparation. */
abstract class SearchCommand extends RunOptionsCommand {
  static final String STRONG_LINKS = "strong-links";

  /** The δ at which an algorithm is searched that is claimed for strong links alone. */
  private static final String USUAL_DELTA = "0.2";

  @Option(
      names = "--budget",
      paramLabel = "RUNS",
      order = 40,
      description = "How many networks to try (default: 30,000, or fewer if the runs are costly).")
  private @Nullable String budget;

  @Option(
      names = "--size",
      paramLabel = "N",
      order = 41,
      description = "The most stations, up to 20,000 (default: 1,000; review scales up to 4,096).")
  private @Nullable String size;

  @Option(
      names = "--all-problems",
      order = 43,
      description = "Search each problem that the algorithm solves, each with the whole budget.")
  boolean allProblems;

  @Option(
      names = "--tolerance",
      paramLabel = "FORMULA",
      order = 44,
      description =
          "The chance of failing that a randomized algorithm is allowed, such as 0.1 or 1/n^2 (default: what it claims; else 1/3, in a review 1/n).")
  @Nullable String tolerance;

  @Option(
      names = "--threads",
      paramLabel = "T",
      order = 45,
      description = "Runs at a time, which changes no result (default: one for each core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin ReportOptions reportOptions = new ReportOptions();

  SearchCommand() {
    super(Group.ALGORITHM, Group.PHYSICS, Group.CHANNEL, Group.ENDING);
  }

  /** Returns a run on one station for each problem to search, in a model that is claimed. */
  final List<Run> templates(RunSpec given, RunBuilder builder) {
    if (allProblems && given.has("problem")) {
      throw new InputException("--all-problems does not go with --problem");
    }
    Algorithm algorithm = template(given, builder).scenario().algorithm();
    RunSpec spec = inClaimedModel(given, algorithm);
    List<RunSpec> specs =
        allProblems
            ? algorithm.problems().stream()
                .map(problem -> spec.with("problem", problem.name()))
                .toList()
            : List.of(spec);
    List<Run> runs = specs.stream().map(each -> template(each, builder)).toList();
    runs.stream().flatMap(run -> run.warnings().stream()).distinct().forEach(this::warn);
    return runs;
  }

  /** Returns the problems that the user has neither chosen nor ruled out. */
  final List<String> problemsLeftOut(Run first) {
    return allProblems || first.spec().has("problem")
        ? List.of()
        : first.scenario().algorithm().problems().stream().skip(1).map(Problem::name).toList();
  }

  final OptionalInt size() {
    return size == null
        ? OptionalInt.empty()
        : OptionalInt.of((int) Math.min(Integer.MAX_VALUE, Numbers.positive("--size", size)));
  }

  /** Prepares the search that the options describe, which tells the status line how far it is. */
  final Falsifier falsifier(Run run, StatusLine status) {
    RunSpec spec = run.spec();
    long runs = budget == null ? Falsifier.DEFAULT_BUDGET : Numbers.positive("--budget", budget);
    Falsifier falsifier =
        Falsifier.of(run.simulator(), run.scenario())
            .withThreads(threads)
            .withGuard(guard(spec))
            .withListener(now -> status.show(() -> progress(now, runs)))
            .withProgress(activity -> status.show(() -> activity));
    falsifier = budget == null ? falsifier : falsifier.withBudget(runs);
    if (tolerance != null) {
      falsifier =
          Numbers.isNumber(tolerance) && !tolerance.contains(",")
              ? falsifier.withTolerance(Numbers.parse(tolerance))
              : falsifier.withTolerance(Formula.parse(tolerance));
    }
    if (spec.has(STRONG_LINKS)) {
      falsifier = falsifier.withStrongLinks(Numbers.parse(spec.text(STRONG_LINKS).strip()));
    }
    falsifier = spec.has(RunOptions.WAKE.key()) ? falsifier.withFixedWake() : falsifier;
    falsifier = spec.networkOptions().idSpace().map(falsifier::withIdSpace).orElse(falsifier);
    return size().isPresent() ? falsifier.withMaxSize(size().getAsInt()) : falsifier;
  }

  /** Returns those of α, β and ε that the user has given. */
  static Set<String> givenPhysics(RunSpec spec) {
    return Stream.of("alpha", "beta", "epsilon").filter(spec::has).collect(Collectors.toSet());
  }

  /** Returns a name in the working folder that is not taken yet. */
  static Path freeName(String stem, String ending) {
    String safe = stem.replaceAll("[^\\w.-]", "_").replaceFirst("^-", "_");
    return IntStream.iterate(1, k -> k + 1)
        .mapToObj(k -> Path.of(safe + (k == 1 ? "" : "-" + k) + ending))
        .filter(path -> !Files.exists(path))
        .findFirst()
        .orElseThrow();
  }

  private static Run template(RunSpec spec, RunBuilder builder) {
    Deployment lone = Deployment.of(List.of(new Station(1, 0, 0)));
    return builder.build(spec, Network.of(lone, spec.networkOptions().physics()));
  }

  private static RunSpec inClaimedModel(RunSpec spec, Algorithm algorithm) {
    if (!algorithm.models().equals(Set.of(Model.STRONG_LINKS))
        || spec.has(STRONG_LINKS)
        || spec.has("channel")) {
      return spec;
    }
    return spec.has("epsilon")
        ? spec.with("channel", Simulator.of(Model.STRONG_LINKS).channel().name())
        : spec.with(STRONG_LINKS, USUAL_DELTA);
  }

  private static Function<Supplier<Result>, Optional<Result>> guard(RunSpec spec) {
    Deadline deadline = new Deadline();
    return run -> {
      try {
        return Optional.of(deadline.meet(spec, run));
      } catch (Deadline.Passed e) {
        return Optional.empty();
      }
    };
  }

  private static String progress(Finding now, long budget) {
    return now.failure().isPresent()
        ? "refuted; shrinking the network, now of %d stations"
            .formatted(now.scenario().orElseThrow().network().size())
        : "%s of at most %s runs; Ctrl-C stops and keeps the best"
            .formatted(Summary.count(now.effort().runs()), Summary.count(budget));
  }
}
