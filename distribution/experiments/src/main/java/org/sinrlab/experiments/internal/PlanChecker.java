package org.sinrlab.experiments.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.plugin.Plugin;
import org.sinrlab.engine.support.Names;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.InputException;

/** Finds a plan's faults before its first run, and blames each on the value that caused it. */
public final class PlanChecker {
  private static final List<String> ADVERSARY_KEYS =
      List.of("family", "gadgets", "degree", "granularity", "trials");

  private final PlanParser parser;
  private final JobRunner runner;
  private final Plugins plugins;
  private final Set<Object> checked = new HashSet<>();

  /** Checks plans against the plugins of a runner. */
  public PlanChecker(PlanParser parser, JobRunner runner) {
    this.parser = parser;
    this.runner = runner;
    this.plugins = runner.plugins();
  }

  /**
   * Returns the jobs. A parameter under {@code set} goes only to the runs whose plugins declare it.
   */
  public List<Job> jobs(List<Map<String, Field>> runs) {
    Set<Job> jobs = new LinkedHashSet<>();
    Map<String, Field> unused = new TreeMap<>();
    Set<String> declared = new TreeSet<>();
    for (Map<String, Field> run : runs) {
      Map<String, String> settings = new LinkedHashMap<>();
      run.forEach((key, value) -> settings.put(key, value.text()));
      run.forEach(
          (key, value) -> once(List.of(key, value), value, () -> checkAlone(key, value.text())));
      Field anchor = requireShape(run);
      List<Plugin> active = runner.pluginsOf(new Job(settings));
      Set<String> own =
          active.stream()
              .flatMap(plugin -> plugin.parameters().stream())
              .map(Parameter::name)
              .collect(Collectors.toSet());
      declared.addAll(own);
      run.forEach(
          (key, value) ->
              unused.putAll(
                  key.startsWith(Job.SET)
                      ? Map.of(key.substring(Job.SET.length()), value)
                      : Map.of()));
      Job job =
          new Job(settings)
              .without(
                  key -> key.startsWith(Job.SET) && !own.contains(key.substring(Job.SET.length())));
      checkTogether(job, run, anchor, active);
      jobs.add(job);
    }
    unused.forEach(
        (key, value) -> {
          if (!declared.contains(key)) {
            throw parser.error(
                value,
                "no plugin of the plan has the parameter "
                    + Numbers.quote(key)
                    + Names.hint(key, declared));
          }
        });
    return List.copyOf(jobs);
  }

  private Field requireShape(Map<String, Field> run) {
    List<Field> sources =
        Stream.of("network", Job.GENERATE + "family", Job.ADVERSARY + "family")
            .filter(run::containsKey)
            .map(run::get)
            .toList();
    if (sources.size() != 1 || !run.containsKey("algorithm")) {
      throw parser.error(
          sources.size() > 1 ? sources.get(1) : new Field("", 1, 1),
          "a plan needs algorithm, and exactly one of network, generate and adversary; the last two need a family");
    }
    for (Map.Entry<String, Field> setting : run.entrySet()) {
      String key = setting.getKey();
      boolean stray =
          Stream.of(Job.GENERATE, Job.ADVERSARY)
              .anyMatch(prefix -> key.startsWith(prefix) && !run.containsKey(prefix + "family"));
      if (stray
          || (run.containsKey(Job.ADVERSARY + "family")
              && List.of("range", "source", "columns", "coincident").contains(key))) {
        throw parser.error(setting.getValue(), key + " does not apply to this kind of network");
      }
    }
    return sources.get(0);
  }

  private void checkAlone(String key, String value) {
    switch (key) {
      case "algorithm" -> plugins.algorithms().get(value);
      case "channel" -> plugins.channels().get(value);
      case "selector" -> plugins.selectors().get(value);
      case "generate.family" -> plugins.families().get(value);
      case "adversary.family" -> requireOneOf(key, value, List.of("fan", "twins"));
      case "constants" -> requireOneOf(key, value, List.of("tight", "paper"));
      case "until" -> requireOneOf(key, value, List.of("informed", "quiet"));
      case "check" -> requireOneOf(key, value, List.of("true", "false"));
      case "max-rounds" -> Numbers.positive(key, value);
      case "seed" -> JobRunner.seed(value);
      default -> {
        if (NetworkOptions.KEYS.contains(key)) {
          NetworkOptions.NONE.with(key, value);
        } else if (key.startsWith(Job.ADVERSARY)) {
          requireOneOf("an adversary's key", key.substring(Job.ADVERSARY.length()), ADVERSARY_KEYS);
          JobRunner.count(key, value);
        }
      }
    }
  }

  /**
   * Builds each distinct network once, and plans each distinct algorithm on it for a single round.
   */
  private void checkTogether(Job job, Map<String, Field> run, Field anchor, List<Plugin> active) {
    Job general = job.without("seed"::equals);
    if (!checked.add(general)) {
      return;
    }
    job.under(Job.SET)
        .forEach(
            (key, value) ->
                blame(
                    Objects.requireNonNull(run.get(Job.SET + key)),
                    () -> Arguments.parse(Map.of(key, value), active.toArray(Plugin[]::new))));
    job.under(Job.GENERATE)
        .forEach(
            (key, value) ->
                blame(
                    Objects.requireNonNull(run.get(Job.GENERATE + key)),
                    () ->
                        Arguments.parse(
                            Map.of(key, value),
                            plugins.families().get(job.get(Job.GENERATE + "family")))));
    blame(anchor, () -> runner.network(general));
    blame(Objects.requireNonNull(run.get("algorithm")), () -> runner.rehearse(general));
  }

  private void once(Object subject, Field where, Runnable check) {
    if (checked.add(subject)) {
      blame(where, check);
    }
  }

  private void blame(Field where, Runnable check) {
    try {
      check.run();
    } catch (InputException e) {
      throw parser.error(where, String.valueOf(e.getMessage()));
    }
  }

  private static void requireOneOf(String what, String value, List<String> allowed) {
    if (!allowed.contains(value)) {
      throw new InputException(
          what + " cannot be " + Numbers.quote(value) + Names.hint(value, allowed));
    }
  }
}
