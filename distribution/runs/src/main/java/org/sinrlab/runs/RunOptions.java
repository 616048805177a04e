package org.sinrlab.runs;

import static org.sinrlab.runs.RunOption.Group.ADVERSARY;
import static org.sinrlab.runs.RunOption.Group.ALGORITHM;
import static org.sinrlab.runs.RunOption.Group.CHANNEL;
import static org.sinrlab.runs.RunOption.Group.ENDING;
import static org.sinrlab.runs.RunOption.Group.MEASURING;
import static org.sinrlab.runs.RunOption.Group.NETWORK;
import static org.sinrlab.runs.RunOption.Group.PHYSICS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Constants;
import org.sinrlab.engine.problem.Wake;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.lowerbounds.Adversary;
import org.sinrlab.runs.RunOption.Group;
import org.sinrlab.runs.RunOption.Shape;

/**
 * Every option of a run. One declaration here makes an option of the command line, a key of plans,
 * a column of results and a part of the command that repeats a run. Only those that other code
 * reads need a name.
 */
public final class RunOptions {
  private static final Map<String, RunOption<?>> DECLARED = new LinkedHashMap<>();

  static final String STRONG_LINKS = "strong-links";

  public static final RunOption<String> ALGORITHM_NAME =
      declare(
              ALGORITHM,
              "algorithm",
              "NAME",
              OptionValues::text,
              "One of those that 'sinr list algorithms' shows")
          .required()
          .lookedUp((name, plugins) -> plugins.algorithms().get(name));

  static final RunOption<String> PROBLEM =
      declare(
          ALGORITHM,
          "problem",
          "NAME",
          OptionValues::text,
          "What is to be solved (default: the first that the algorithm solves)");

  public static final RunOption<Wake> WAKE =
      declare(
              ALGORITHM,
              "wake",
              "source|all|within:T",
              OptionValues::wake,
              "Who starts unprompted: the source, everyone in round 1, or each in a round from 1 to T (default: the problem's choice)")
          .sets(Scenario::withWake);

  static final RunOption<String> SELECTOR =
      declare(
              ALGORITHM,
              "selector",
              "NAME",
              OptionValues::text,
              "The strongly selective family of the ad hoc algorithms")
          .byDefault("shortest")
          .lookedUp((name, plugins) -> plugins.selectors().get(name));

  public static final RunOption<String> FAULT =
      declare(
              ALGORITHM,
              FaultList.KEY,
              "NAME:key=value,...",
              OptionValues::text,
              "Depart from the model by one of those that 'sinr list faults' shows; repeatable")
          .shaped(Shape.NESTED);

  public static final RunOption<String> FAMILY =
      declare(
              ADVERSARY,
              "adversary.family",
              "fan|twins",
              (key, text) -> OptionValues.word("family", text, List.of("fan", "twins")),
              "fan for the bound in the degree, twins for that in log N")
          .required();

  static final RunOption<Integer> GADGETS =
      declare(ADVERSARY, "adversary.gadgets", "G", OptionValues::count, "The length of the chain")
          .required();

  static final RunOption<Integer> DEGREE =
      declare(
          ADVERSARY,
          "adversary.degree",
          "D",
          OptionValues::count,
          "The stations in a fan's row (default: 16)");

  static final RunOption<Double> GRANULARITY =
      declare(
          ADVERSARY,
          "adversary.granularity",
          "G",
          OptionValues::positiveReal,
          "Set a fan's degree by its granularity instead");

  public static final RunOption<Integer> TRIALS =
      declare(
          ADVERSARY,
          "adversary.trials",
          "T",
          OptionValues::count,
          "Runs for a randomized algorithm (default: " + Adversary.DEFAULT_TRIALS + ")");

  public static final RunOption<String> FILE =
      declare(
          NETWORK,
          "network",
          "FILE",
          OptionValues::text,
          "A file of positions, in any format that 'sinr list formats' shows");

  public static final RunOption<String> GENERATE =
      declare(
              NETWORK,
              "generate",
              "FAMILY:key=value,...",
              OptionValues::text,
              "Generate the network, as in uniform:n=1000,degree=20")
          .shaped(Shape.NESTED);

  static final RunOption<IdAssignment> IDS =
      declare(
              NETWORK,
              "ids",
              "given|shuffled|compact|random",
              OptionValues.oneOf(IdAssignment.class),
              "Keep the IDs, deal them out anew, close their gaps, or draw them from 1 to N")
          .byDefault("given");

  static {
    ofNetwork(
        NETWORK,
        "range",
        "R",
        "In the file's units (default: the file's own, else 1.25 times the connecting range)");
    ofNetwork(
        NETWORK,
        "source",
        "ID",
        "As the file spells it (default: the file's own, else its first station)");
    ofNetwork(
        NETWORK, "columns", "ROLES", "A table's columns, as in id,x,y,- or x=East,y=North,id=none");
    ofNetwork(
        NETWORK,
        "coincident",
        "first|reject",
        "Of stations on one spot keep the first (default), or refuse the file");
    declare(
            NETWORK,
            "keep",
            "all|largest",
            OptionValues::ofNetwork,
            "Keep every station, or the largest connected part; without a range, that leaves out the strays")
        .byDefault("all");
    ofNetwork(PHYSICS, "alpha", "A", "Path-loss exponent, at least 2 (default: 3)");
    ofNetwork(PHYSICS, "beta", "B", "SINR threshold, at least 1, linear or as 3dB (default: 1)");
    ofNetwork(PHYSICS, "epsilon", "E", "Sensitivity margin, above 0 (default: 0.5)");
    ofNetwork(
        PHYSICS,
        STRONG_LINKS,
        "DELTA",
        "Receive by SINR alone, so that a lone sender reaches 1 / (1 - DELTA) times the range. It sets the channel and epsilon");
    ofNetwork(
        PHYSICS,
        "id-space",
        "N",
        "The largest possible ID (default: the file's own, else the largest ID)");

    declare(
            ALGORITHM,
            "constants",
            "tight|paper",
            OptionValues.oneOf(Constants.class),
            "The least certified constants, or the paper's")
        .byDefault("tight")
        .sets(Scenario::withConstants);
    declare(
            ENDING,
            "until",
            "informed|quiet",
            OptionValues.oneOf(Until.class),
            "Stop when the problem's goal is met, or when no station acts any more")
        .byDefault("informed")
        .sets(Scenario::withUntil);
    declare(ENDING, "max-rounds", "R", Numbers::positive, "Stop after this round at the latest")
        .sets(Scenario::withMaxRounds);
    declare(
            ENDING,
            "check",
            "",
            OptionValues::truth,
            "Verify the algorithm's invariants and its bound")
        .shaped(Shape.SWITCH)
        .byDefault("false")
        .sets(Scenario::withChecks);
  }

  public static final RunOption<Long> SEED =
      declare(
              PHYSICS,
              "seed",
              "S",
              OptionValues::whole,
              "Seed of the placement, the coins and all else that is drawn")
          .byDefault("1")
          .sets(Scenario::withSeed);

  static final RunOption<String> CHANNEL_NAME =
      declare(CHANNEL, "channel", "NAME", OptionValues::text, "The model of the medium")
          .byDefault("sinr")
          .lookedUp((name, plugins) -> plugins.channels().get(name));

  public static final RunOption<String> SET =
      declare(
              CHANNEL,
              "set",
              "key=value",
              OptionValues::text,
              "A parameter that a plugin declares; repeatable")
          .shaped(Shape.NESTED);

  public static final RunOption<Double> TIMEOUT =
      declare(
              ENDING,
              "timeout",
              "SECONDS",
              OptionValues::positiveReal,
              "Give up a run that takes longer than this")
          .withoutEffectOnResults();

  public static final RunOption<List<String>> METRICS =
      declare(
              MEASURING,
              "metrics",
              "NAME",
              OptionValues::names,
              "Measure one of those that 'sinr list metrics' shows; repeatable")
          .flag("--metric")
          .shaped(Shape.LIST)
          .lookedUp((names, plugins) -> names.forEach(plugins.metrics()::get))
          .setsWithPlugins(
              (scenario, names, plugins) ->
                  scenario.withMetrics(names.stream().map(plugins.metrics()::get).toList()));

  public static final RunOption<String> PER_STATION =
      declare(
          MEASURING,
          "per-station",
          "FILE.csv",
          OptionValues::text,
          "Write a table with a row for each station");

  private RunOptions() {}

  /** Returns them all, group by group. */
  public static List<RunOption<?>> all() {
    List<RunOption<?>> all = new ArrayList<>(DECLARED.values());
    all.sort(Comparator.comparing(RunOption::group));
    return all;
  }

  /** Returns the option with this key. */
  public static Optional<RunOption<?>> withKey(String key) {
    return Optional.ofNullable(DECLARED.get(key));
  }

  private static <T> RunOption<T> declare(
      Group group, String key, String label, BiFunction<String, String, T> reader, String help) {
    RunOption<T> option = new RunOption<>(group, key, label, reader, help);
    DECLARED.put(key, option);
    return option;
  }

  /** Declares an option that is handed to {@link NetworkOptions} under the same key. */
  private static void ofNetwork(Group group, String key, String label, String help) {
    declare(group, key, label, OptionValues::ofNetwork, help);
  }
}
