package org.sinrlab.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.problem.Judge;
import org.sinrlab.engine.problem.Miss;
import org.sinrlab.engine.support.Names;
import org.sinrlab.model.Network;

/** The outcome of a run. Immutable. */
public final class Result {
  private static final int MAX_MISSES = 10;

  private final Scenario scenario;
  private final Map<String, Object> parameters;
  private final Tally tally;
  private final Judge judge;
  private final OptionalLong bound;
  private final List<Check> checks;
  private final List<Violation> violations;
  private final Map<String, Double> metrics;

  Result(
      Scenario scenario,
      Map<String, Object> parameters,
      Tally tally,
      Judge judge,
      OptionalLong bound) {
    this(scenario, parameters, tally, judge, bound, List.of(), List.of(), Map.of());
  }

  private Result(
      Scenario scenario,
      Map<String, Object> parameters,
      Tally tally,
      Judge judge,
      OptionalLong bound,
      List<Check> checks,
      List<Violation> violations,
      Map<String, Double> metrics) {
    this.scenario = scenario;
    this.parameters = parameters;
    this.tally = tally;
    this.judge = judge;
    this.bound = bound;
    this.checks = List.copyOf(checks);
    this.violations = List.copyOf(violations);
    this.metrics = Collections.unmodifiableMap(metrics);
  }

  Result with(List<Checker> checkers, Map<String, Double> measured) {
    return new Result(
        scenario,
        parameters,
        tally,
        judge,
        bound,
        Verdicts.checks(this, checkers),
        Verdicts.violations(this, checkers),
        measured);
  }

  /** Returns what was simulated. */
  public Scenario scenario() {
    return scenario;
  }

  /** Returns every constant used: the physics, the plugins' parameters, and the derived ones. */
  public Map<String, Object> parameters() {
    return parameters;
  }

  /** Tells whether the problem's goal was met. */
  public boolean isComplete() {
    return judge.isMet();
  }

  /** Returns the first ten things that are missing from the goal; none if it was met. */
  public List<Miss> misses() {
    return isComplete() ? List.of() : judge.misses().limit(MAX_MISSES).toList();
  }

  /** Tells whether the round limit ended the run before its goal. */
  public boolean hitRoundLimit() {
    return tally.pending() != Protocol.NEVER
        && !(isComplete() && scenario.until() == Until.INFORMED);
  }

  /** Returns how many stations are done: in a broadcast the informed ones, with the source. */
  public int informed() {
    return judge.done();
  }

  /** Returns {@link #doneAt}, by the name that it has in a broadcast; 0 for the source. */
  public OptionalLong informedAt(int index) {
    return doneAt(index);
  }

  /** Returns the round since which the part of the goal for the station with this index is met. */
  public OptionalLong doneAt(int index) {
    return judge.doneAt(index);
  }

  /** Returns the round in which the station with this index woke; 0 for before round 1. */
  public OptionalLong wokeAt(int index) {
    long round = tally.wokeAt()[index];
    return round < 0 ? OptionalLong.empty() : OptionalLong.of(round);
  }

  /**
   * Returns the round in which the station with this index crashes, even if the run ends before.
   */
  public OptionalLong crashedAt(int index) {
    long round = tally.faults().crashRound(index);
    return round == Protocol.NEVER ? OptionalLong.empty() : OptionalLong.of(round);
  }

  /** Tells whether the goal has a part for the station with this index. */
  public boolean concerns(int index) {
    return judge.concerns(index);
  }

  /** Returns the share of those that are done among the stations that the goal concerns. */
  public double shareDone() {
    return IntStream.range(0, scenario.network().size())
        .filter(judge::concerns)
        .map(index -> doneAt(index).isPresent() ? 1 : 0)
        .average()
        .orElse(1);
  }

  /** Returns the last output of the station with this index. */
  public Optional<Object> output(int index) {
    return Optional.ofNullable(tally.outputs()[index]);
  }

  /** Returns the last round in which a station became done, which is when a goal was met; or 0. */
  public long rounds() {
    // With crashes, those that the goal leaves out may be done at any time.
    boolean allCount = crashed() == 0;
    long last = 0;
    for (int index = 0; index < scenario.network().size(); index++) {
      last = Math.max(last, allCount || judge.concerns(index) ? doneAt(index).orElse(0) : 0);
    }
    return last;
  }

  /** Returns the round of the last transmission, if there was one and no station will act again. */
  public OptionalLong quietAfter() {
    return tally.pending() == Protocol.NEVER && tally.lastTransmission() > 0
        ? OptionalLong.of(tally.lastTransmission())
        : OptionalLong.empty();
  }

  /** Returns the number of transmissions. */
  public long transmissions() {
    return Arrays.stream(tally.sent()).sum();
  }

  /** Returns how often the station with this index transmitted. */
  public long transmissions(int index) {
    return tally.sent()[index];
  }

  /** Returns the value of each of the scenario's metrics, by name; NaN if it has none. */
  public Map<String, Double> metrics() {
    return metrics;
  }

  /** Returns the problem's own figures, by name, such as the number of colours. */
  public Map<String, Number> figures() {
    return new TreeMap<>(judge.figures());
  }

  /** Returns what the proof guarantees of {@link #rounds} here, if it guarantees anything. */
  public OptionalLong bound() {
    return bound;
  }

  /** Returns a hash of all transmissions and receptions, as 16 hexadecimal digits. */
  public String fingerprint() {
    return tally.fingerprint();
  }

  /** Returns the outcome of each invariant; none unless the scenario asked for checks. */
  public List<Check> checks() {
    return checks;
  }

  /**
   * Returns what can be held against the algorithm, the gravest first: a missed goal, a broken
   * bound, and the invariants that failed. Being cut off by the round limit is none of these.
   */
  public List<Violation> violations() {
    return violations;
  }

  /** Tells whether the goal was met and no check failed. */
  public boolean isSuccess() {
    return isComplete() && checks.stream().allMatch(Check::passed);
  }

  /** Returns the JSON fields of the result in a fixed order. An absent value is null. */
  public Map<String, @Nullable Object> fields() {
    Network network = scenario.network();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("algorithm", scenario.algorithm().name());
    fields.put("stations", network.size());
    fields.put("reachable", network.reachable());
    fields.put("informed", informed());
    fields.put("complete", isComplete());
    fields.put("rounds", rounds());
    fields.put("quietAfter", orNull(quietAfter()));
    fields.put("hitRoundLimit", hitRoundLimit());
    fields.put("transmissions", transmissions());
    fields.put("bound", orNull(bound));
    fields.put("eccentricity", network.eccentricity());
    fields.put("maxDegree", network.maxDegree());
    fields.put("log2Granularity", network.log2Granularity());
    fields.put("range", network.physics().range());
    fields.put("source", network.station(network.source()).id());
    fields.put("idSpace", network.idSpace());
    fields.put("parameters", parameters);
    fields.put("fingerprint", fingerprint());
    fields.put("checks", checks.stream().map(Result::fields).toList());
    fields.put("problem", scenario.problem().name());
    if (!scenario.algorithm().abilities().isEmpty()) {
      fields.put("abilities", Names.of(scenario.algorithm().abilities()));
    }
    if (!scenario.faults().isEmpty()) {
      fields.put("faults", scenario.faults().stream().map(Object::toString).toList());
      fields.put("crashed", crashed());
      fields.put("shareDone", shareDone());
    }
    figures().forEach(fields::putIfAbsent);
    fields.put("missing", misses().stream().map(this::fields).toList());
    if (!metrics.isEmpty()) {
      Map<String, @Nullable Object> values = new LinkedHashMap<>();
      metrics.forEach((name, value) -> values.put(name, plain(value)));
      fields.put("metrics", values);
    }
    return fields;
  }

  private long crashed() {
    return IntStream.range(0, scenario.faults().isEmpty() ? 0 : scenario.network().size())
        .filter(index -> crashedAt(index).isPresent())
        .count();
  }

  /** Counts are printed as whole numbers, and JSON has no NaN. */
  private static @Nullable Number plain(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 0x1p53) {
      return (long) value;
    }
    return Double.isFinite(value) ? Double.valueOf(value) : null;
  }

  private Map<String, @Nullable Object> fields(Miss miss) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put(
        "station",
        miss.station() == Miss.NOBODY ? null : scenario.network().station(miss.station()).id());
    fields.put("reason", miss.reason());
    return fields;
  }

  private static Map<String, @Nullable Object> fields(Check check) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("name", check.name());
    fields.put("passed", check.passed());
    fields.put("instances", check.instances());
    fields.put("failure", check.failure());
    return fields;
  }

  private static @Nullable Long orNull(OptionalLong value) {
    return value.isPresent() ? value.getAsLong() : null;
  }
}
