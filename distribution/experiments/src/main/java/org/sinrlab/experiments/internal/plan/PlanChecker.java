package org.sinrlab.experiments.internal.plan;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Plugin;
import org.sinrlab.engine.support.Names;
import org.sinrlab.experiments.internal.execution.NetworkCache;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.experiments.internal.store.SweepFolder;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.runs.Deadline;
import org.sinrlab.runs.Run;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunOption;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds a plan's faults before its first run, and blames each on the value that caused it. */
public final class PlanChecker {
  private static final Logger LOG = LoggerFactory.getLogger(PlanChecker.class);

  private final PlanParser parser;
  private final RunBuilder builder;
  private final Consumer<String> warnings;
  private final NetworkCache networks;
  private final Deadline deadline = new Deadline();
  private final Set<Object> checked = new HashSet<>();
  private final Set<String> keys = new TreeSet<>();
  private final Set<String> measures = ConcurrentHashMap.newKeySet();

  /** Checks plans against the plugins of a builder. */
  public PlanChecker(PlanParser parser, RunBuilder builder, Consumer<String> warnings) {
    this.parser = parser;
    this.builder = builder;
    this.warnings = warnings;
    networks = new NetworkCache(builder);
  }

  /**
   * Returns the runs. A parameter under {@code set} goes only to those whose plugins declare it.
   */
  public List<RunSpec> check(List<Map<String, Field>> runs) {
    Set<RunSpec> specs = new LinkedHashSet<>();
    Map<String, Field> given = new TreeMap<>();
    Set<String> declared = new TreeSet<>();
    Map<RunSpec, List<Plugin>> ownersBySetting = new HashMap<>();
    for (Map<String, Field> run : runs) {
      Map<String, String> settings = new LinkedHashMap<>();
      run.forEach(
          (key, value) -> {
            settings.put(key, value.text());
            if (key.startsWith(RunSpec.SET)) {
              given.put(key.substring(RunSpec.SET.length()), value);
            }
            if (checked.add(List.of(key, value))) {
              blame(value, () -> checkAlone(key, value.text()));
            }
          });
      Field anchor = requireShape(run);
      RunSpec whole = new RunSpec(settings);
      List<Plugin> owners =
          ownersBySetting.computeIfAbsent(
              whole.without("seed"::equals),
              setting ->
                  parser.blame(
                      run.getOrDefault("problem", anchor), () -> builder.parameterOwners(setting)));
      Set<String> own = new HashSet<>();
      owners.forEach(plugin -> plugin.parameters().forEach(each -> own.add(each.name())));
      declared.addAll(own);
      RunSpec spec =
          whole.without(
              key ->
                  key.startsWith(RunSpec.SET)
                      && !own.contains(key.substring(RunSpec.SET.length())));
      if (checked.add(spec.without("seed"::equals))) {
        checkTogether(spec.without("seed"::equals), run, anchor, owners);
      }
      specs.add(spec);
    }
    given.forEach(
        (key, value) -> {
          if (!declared.contains(key)) {
            throw parser.error(
                value,
                "no plugin of the plan has the parameter "
                    + Numbers.quote(key)
                    + Names.hint(key, declared));
          }
        });
    return List.copyOf(specs);
  }

  /** Returns the plots that the plan asks for, once its runs are checked. */
  public List<PlotChoice> plots() {
    return parser.plots().stream()
        .map(plot -> PlotChoice.of(plot, parser, keys, new TreeSet<>(measures)))
        .toList();
  }

  private Field requireShape(Map<String, Field> run) {
    List<Field> sources =
        Stream.of("network", RunSpec.GENERATE + "family", RunSpec.ADVERSARY + "family")
            .filter(run::containsKey)
            .map(run::get)
            .toList();
    if (sources.size() != 1 || !run.containsKey("algorithm")) {
      throw parser.error(
          sources.size() > 1 ? sources.get(1) : new Field("", 1, 1),
          "a plan needs algorithm, and exactly one of network, generate and adversary; the last two need a family");
    }
    boolean adversary = run.containsKey(RunSpec.ADVERSARY + "family");
    run.forEach(
        (key, value) -> {
          boolean stray =
              Stream.of(RunSpec.GENERATE, RunSpec.ADVERSARY)
                  .anyMatch(
                      prefix -> key.startsWith(prefix) && !run.containsKey(prefix + "family"));
          if (stray
              || (adversary
                  && RunOptions.withKey(key)
                      .filter(option -> option.group() == RunOption.Group.NETWORK)
                      .isPresent())) {
            throw parser.error(value, key + " does not apply to this kind of network");
          }
        });
    return sources.get(0);
  }

  private void checkAlone(String key, String value) {
    Optional<RunOption<?>> option = RunOptions.withKey(key);
    option.ifPresent(known -> known.check(value, builder.plugins()));
    if (key.equals(RunSpec.GENERATE + "family")) {
      builder.plugins().families().get(value);
    } else if (key.equals(RunOptions.PER_STATION.key())) {
      SweepFolder.requireFreeName(value);
    } else if (key.startsWith(RunSpec.ADVERSARY) && option.isEmpty()) {
      String name = key.substring(RunSpec.ADVERSARY.length());
      List<String> known =
          RunOptions.all().stream()
              .filter(each -> each.group() == RunOption.Group.ADVERSARY)
              .map(each -> each.key().substring(RunSpec.ADVERSARY.length()))
              .toList();
      throw new InputException(
          "an adversary's key cannot be " + Numbers.quote(name) + Names.hint(name, known));
    }
  }

  /** Builds a setting's network for one seed, and plans its algorithm on it. */
  private void checkTogether(
      RunSpec setting, Map<String, Field> run, Field anchor, List<Plugin> owners) {
    keys.addAll(setting.settings().keySet());
    setting.find(RunOptions.METRICS).ifPresent(measures::addAll);
    checkParameters(setting, run, RunSpec.SET, owners);
    Field fault = run.get(RunOptions.FAULT.key());
    if (fault != null) {
      measures.add(Row.SHARE_DONE);
      blame(fault, () -> builder.check(setting));
    }
    if (setting.has(RunSpec.GENERATE + "family")) {
      Plugin family = builder.plugins().families().get(setting.text(RunSpec.GENERATE + "family"));
      checkParameters(setting, run, RunSpec.GENERATE, List.of(family));
    }
    try {
      deadline.meet(
          setting,
          () -> {
            Network network = parser.blame(anchor, () -> networks.of(setting));
            Field algorithm = Objects.requireNonNull(run.get("algorithm"));
            blame(algorithm, () -> rehearse(builder.build(setting, network)));
            return network;
          });
    } catch (InputException e) {
      throw e;
    } catch (Throwable e) {
      // A plugin that crashes or hangs is no fault of the plan. Its runs will say so.
      LOG.trace("a rehearsal failed", e);
    }
  }

  private void rehearse(Run run) {
    run.rehearse();
    run.sparseIdHint().ifPresent(warnings);
    if (!parser.plots().isEmpty()) {
      Scenario scenario = run.scenario();
      Arguments arguments = run.simulator().arguments(scenario);
      measures.addAll(
          scenario
              .problem()
              .judge(scenario.network(), arguments, scenario.seed())
              .figures()
              .keySet());
    }
  }

  private void checkParameters(
      RunSpec setting, Map<String, Field> run, String prefix, List<Plugin> owners) {
    setting
        .under(prefix)
        .forEach(
            (key, value) ->
                blame(
                    Objects.requireNonNull(run.get(prefix + key)),
                    () -> Arguments.parse(Map.of(key, value), owners.toArray(Plugin[]::new))));
  }

  private void blame(Field where, Runnable check) {
    parser.blame(
        where,
        () -> {
          check.run();
          return where;
        });
  }
}
