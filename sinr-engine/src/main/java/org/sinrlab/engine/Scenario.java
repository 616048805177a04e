package org.sinrlab.engine;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.Constants;
import org.sinrlab.engine.fault.FaultChoice;
import org.sinrlab.engine.observer.Metric;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.problem.Wake;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;

/** What to simulate. Immutable: each {@code with} method returns a changed copy. */
public final class Scenario {
  private Network network;
  private Algorithm algorithm;
  private Network toldNetwork;
  private Constants constants = Constants.TIGHT;
  private Map<String, String> settings = Map.of();
  private long seed = 1;
  private Until until = Until.INFORMED;
  private long maxRounds = Long.MAX_VALUE;
  private boolean checked;
  private @Nullable Problem problem;
  private @Nullable Wake wake;
  private List<Metric> metrics = List.of();
  private List<FaultChoice> faults = List.of();

  private Scenario(Network network, Algorithm algorithm) {
    this.network = network;
    this.toldNetwork = network;
    this.algorithm = algorithm;
  }

  /**
   * Describes an unchecked run with tight constants and seed 1, until the goal of the algorithm's
   * first problem is met.
   */
  public static Scenario of(Network network, Algorithm algorithm) {
    return new Scenario(network, algorithm);
  }

  /** Chooses one of the algorithm's {@link Algorithm#problems}. */
  public Scenario withProblem(Problem value) {
    return copy(changed -> changed.problem = value);
  }

  /** Chooses who starts unprompted, in place of the problem's choice. */
  public Scenario withWake(Wake value) {
    return copy(changed -> changed.wake = value);
  }

  /** Chooses what is measured besides the usual; see {@link Result#metrics}. */
  public Scenario withMetrics(List<? extends Metric> values) {
    return copy(changed -> changed.metrics = List.copyOf(values));
  }

  /**
   * Chooses how the run departs from the model. It then has no bound, unless the algorithm {@link
   * Algorithm#bears} them all.
   */
  public Scenario withFaults(List<FaultChoice> values) {
    return copy(changed -> changed.faults = List.copyOf(values));
  }

  /** Chooses the constants. */
  public Scenario withConstants(Constants value) {
    return copy(changed -> changed.constants = value);
  }

  /** Sets a declared parameter of the algorithm or of another plugin in the run. */
  public Scenario withSetting(String key, Object value) {
    return withSettings(Map.of(key, value));
  }

  /** Sets several declared parameters. */
  public Scenario withSettings(Map<String, ?> values) {
    Map<String, String> extended = new TreeMap<>(settings);
    values.forEach((key, value) -> extended.put(key, String.valueOf(value)));
    return copy(changed -> changed.settings = Collections.unmodifiableMap(extended));
  }

  /** Chooses the seed of the stations' coins. */
  public Scenario withSeed(long value) {
    return copy(changed -> changed.seed = value);
  }

  /** Chooses when the run stops. */
  public Scenario withUntil(Until value) {
    return copy(changed -> changed.until = value);
  }

  /** Stops the run after this round at the latest. */
  public Scenario withMaxRounds(long value) {
    if (value < 1) {
      throw new InputException("the round limit must be at least 1, not " + value);
    }
    return copy(changed -> changed.maxRounds = value);
  }

  /** Chooses whether the algorithm's invariants and its bound are verified. */
  public Scenario withChecks(boolean value) {
    return copy(changed -> changed.checked = value);
  }

  /**
   * Tells the stations the global parameters of another network, such as one of which this is only
   * the beginning. The run then has no bound.
   */
  public Scenario withKnowledgeOf(Network other) {
    return copy(changed -> changed.toldNetwork = other);
  }

  /** Returns the same settings for another network, whose own global parameters are then told. */
  public Scenario withNetwork(Network value) {
    return copy(
        changed -> {
          changed.network = value;
          changed.toldNetwork = value;
        });
  }

  /** Returns the same settings for another algorithm. */
  public Scenario withAlgorithm(Algorithm value) {
    return copy(changed -> changed.algorithm = value);
  }

  Network toldNetwork() {
    return toldNetwork;
  }

  /** Returns the network. */
  public Network network() {
    return network;
  }

  /** Returns the algorithm. */
  public Algorithm algorithm() {
    return algorithm;
  }

  /** Returns the problem. */
  public Problem problem() {
    if (problem != null) {
      return problem;
    }
    return algorithm.problems().stream()
        .findFirst()
        .orElseThrow(() -> new InputException(algorithm.name() + " declares no problem"));
  }

  /** Returns who starts unprompted. */
  public Wake wake() {
    return wake == null ? problem().wake() : wake;
  }

  /** Tells whether the stations wake as the problem has them, which is what proofs assume. */
  public boolean hasUsualWake() {
    return wake == null || wake.equals(problem().wake());
  }

  /** Tells whether a station is singled out as the source, by the problem or by the wake-up. */
  public boolean hasSource() {
    return problem().hasSource() || wake().equals(Wake.SOURCE);
  }

  /** Returns the faults. */
  public List<FaultChoice> faults() {
    return faults;
  }

  /** Returns the metrics to measure. */
  public List<Metric> metrics() {
    return metrics;
  }

  /** Returns the choice of constants. */
  public Constants constants() {
    return constants;
  }

  /** Returns the parameters that were set, as text. */
  public Map<String, String> settings() {
    return settings;
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns when the run stops. */
  public Until until() {
    return until;
  }

  /** Returns the round limit, which is {@link Long#MAX_VALUE} if none was set. */
  public long maxRounds() {
    return maxRounds;
  }

  /** Tells whether invariants are verified. */
  public boolean isChecked() {
    return checked;
  }

  private Scenario copy(Consumer<Scenario> change) {
    Scenario copy = new Scenario(network, algorithm);
    copy.toldNetwork = toldNetwork;
    copy.constants = constants;
    copy.settings = settings;
    copy.seed = seed;
    copy.until = until;
    copy.maxRounds = maxRounds;
    copy.checked = checked;
    copy.problem = problem;
    copy.wake = wake;
    copy.metrics = metrics;
    copy.faults = faults;
    change.accept(copy);
    return copy;
  }
}
