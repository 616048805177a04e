package org.sinrlab.experiments.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Check;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Constants;
import org.sinrlab.engine.plugin.Plugin;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.formats.Networks;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.lowerbounds.Adversary;
import org.sinrlab.lowerbounds.Attack;
import org.sinrlab.lowerbounds.Chain;
import org.sinrlab.lowerbounds.Fan;
import org.sinrlab.lowerbounds.Trials;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs jobs. Threads may share it. Whatever goes wrong in a run becomes its outcome. */
public final class JobRunner {
  private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);

  private final Plugins plugins;
  private final Networks networks;
  private final Function<String, Path> files;
  private final ObjectMapper json = new ObjectMapper();

  /** Recent networks, as long as memory allows. */
  private final Cache<Job, Network> recent =
      CacheBuilder.newBuilder().maximumSize(64).softValues().build();

  /** Runs jobs with the plugins of a loader, finding a plan's network files through a function. */
  public JobRunner(ClassLoader loader, Function<String, Path> files, Consumer<String> warnings) {
    this.plugins = Plugins.discover(loader);
    this.networks = new Networks(loader, warnings);
    this.files = files;
  }

  Plugins plugins() {
    return plugins;
  }

  /** Returns the algorithm, the channel and the selector of a job. */
  List<Plugin> pluginsOf(Job job) {
    return List.of(
        plugins.algorithms().get(job.get("algorithm")),
        plugins.channels().get(job.get("channel")),
        plugins.selectors().get(job.get("selector")));
  }

  /** Returns the line that stores a job's outcome under a key. */
  public String run(String key, Job job) {
    Map<String, @Nullable Object> line = new LinkedHashMap<>();
    line.put("key", key);
    try {
      execute(job, line);
      return json.writeValueAsString(line);
    } catch (RuntimeException
        | JsonProcessingException
        | LinkageError
        | AssertionError
        | VirtualMachineError e) {
      LOG.debug("a run crashed", e);
      String error = e instanceof InputException ? String.valueOf(e.getMessage()) : e.toString();
      return json.createObjectNode()
          .put("key", key)
          .put("status", Row.CRASHED)
          .put("error", error)
          .toString();
    }
  }

  /**
   * Plays the first round, to find settings that the algorithm refuses. A crash is left for the
   * run.
   */
  void rehearse(Job job) {
    try {
      Scenario scenario = scenario(job);
      if (job.has(Job.ADVERSARY + "family")) {
        new Adversary(simulator(job)).requireApplicable(chain(job), scenario);
      }
      simulator(job).rehearse(scenario);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      LOG.debug("a rehearsal crashed", e);
    }
  }

  Network network(Job job) {
    Job relevant =
        job.without(
            key ->
                !(NetworkOptions.KEYS.contains(key)
                    || key.equals("network")
                    || key.startsWith(Job.GENERATE)
                    || key.startsWith(Job.ADVERSARY)
                    || (key.equals("seed") && job.has(Job.GENERATE + "family"))));
    Network network = recent.getIfPresent(relevant);
    if (network == null) {
      network = build(relevant);
      recent.put(relevant, network);
    }
    return network;
  }

  static long seed(String text) {
    return (text.contains(",") ? OptionalLong.empty() : Numbers.whole(text))
        .orElseThrow(
            () -> new InputException("seed must be a whole number, not " + Numbers.quote(text)));
  }

  static int count(String key, String text) {
    return (int) Math.min(Integer.MAX_VALUE, Numbers.positive(key, text));
  }

  private Network build(Job job) {
    if (job.has("network")) {
      return networks.read(files.apply(job.get("network")), job.options());
    }
    if (job.has(Job.ADVERSARY + "family")) {
      return chain(job).random(1);
    }
    String values =
        job.under(Job.GENERATE).entrySet().stream()
            .map(Object::toString)
            .collect(Collectors.joining(","));
    return networks.generate(
        job.get(Job.GENERATE + "family") + ":" + values, job.options(), seed(job.get("seed")));
  }

  private void execute(Job job, Map<String, @Nullable Object> line) {
    Scenario scenario = scenario(job);
    Result result;
    boolean success;
    if (!job.has(Job.ADVERSARY + "family")) {
      result = simulator(job).run(scenario);
      success = result.isSuccess();
      line.putAll(result.fields());
    } else if (scenario.algorithm().isRandomized() && chain(job) instanceof Fan fan) {
      Trials trials =
          new Adversary(simulator(job))
              .sample(fan, scenario, option(job, "trials").orElse(Adversary.DEFAULT_TRIALS));
      result = trials.slowest();
      success = trials.isSuccess();
      line.putAll(trials.fields());
    } else {
      Attack attack = new Adversary(simulator(job)).attack(chain(job), scenario);
      result = attack.result();
      success = attack.isSuccess();
      line.putAll(attack.fields());
      line.remove("gadgets");
    }
    boolean checksPassed = result.checks().stream().allMatch(Check::passed);
    line.remove("checks");
    line.put(
        "error",
        result.checks().stream()
            .filter(check -> !check.passed())
            .map(check -> check.name() + ": " + check.failure())
            .findFirst()
            .orElse(null));
    line.put(
        "status",
        success
            ? Row.COMPLETE
            : !checksPassed || result.isComplete()
                ? Row.CHECK_FAILED
                : result.hitRoundLimit() ? Row.ROUND_LIMIT : Row.INCOMPLETE);
  }

  private Simulator simulator(Job job) {
    return new Simulator(
        plugins.channels().get(job.get("channel")), plugins.selectors().get(job.get("selector")));
  }

  private Scenario scenario(Job job) {
    Scenario scenario =
        Scenario.of(network(job), plugins.algorithms().get(job.get("algorithm")))
            .withConstants(Constants.valueOf(job.get("constants").toUpperCase(Locale.ROOT)))
            .withUntil(Until.valueOf(job.get("until").toUpperCase(Locale.ROOT)))
            .withChecks(Boolean.parseBoolean(job.get("check")))
            .withSeed(seed(job.get("seed")))
            .withSettings(job.under(Job.SET));
    return job.has("max-rounds")
        ? scenario.withMaxRounds(Numbers.positive("max-rounds", job.get("max-rounds")))
        : scenario;
  }

  private static Chain chain(Job job) {
    int gadgets =
        option(job, "gadgets")
            .orElseThrow(
                () -> new InputException("an adversary needs gadgets, the length of its chain"));
    return Chain.of(
        job.get(Job.ADVERSARY + "family"),
        job.options().physics(),
        gadgets,
        option(job, "degree"),
        option(job, "granularity").map(Double::valueOf),
        job.options().idSpace());
  }

  private static Optional<Integer> option(Job job, String name) {
    return Optional.ofNullable(job.under(Job.ADVERSARY).get(name)).map(text -> count(name, text));
  }
}
