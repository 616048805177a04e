package org.sinrlab.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.model.Network;

/** The outcome of a run. Immutable. */
public final class Result {
  private final Scenario scenario;
  private final Map<String, Object> parameters;
  private final Tally tally;
  private final OptionalLong bound;
  private final List<Check> checks;

  Result(
      Scenario scenario,
      Map<String, Object> parameters,
      Tally tally,
      OptionalLong bound,
      List<Check> checks) {
    this.scenario = scenario;
    this.parameters = parameters;
    this.tally = tally;
    this.bound = bound;
    this.checks = List.copyOf(checks);
  }

  /** Returns what was simulated. */
  public Scenario scenario() {
    return scenario;
  }

  /** Returns every constant used: the physics, the plugins' parameters, and the derived ones. */
  public Map<String, Object> parameters() {
    return parameters;
  }

  /** Tells whether every station reachable from the source was informed. */
  public boolean isComplete() {
    return tally.complete();
  }

  /** Tells whether the round limit ended the run before its goal. */
  public boolean hitRoundLimit() {
    return tally.pending() != Protocol.NEVER
        && !(isComplete() && scenario.until() == Until.INFORMED);
  }

  /** Returns how many stations were informed, the source included. */
  public int informed() {
    return (int) Arrays.stream(tally.informedAt()).filter(round -> round >= 0).count();
  }

  /** Returns the round in which the station with this index was informed; 0 for the source. */
  public OptionalLong informedAt(int index) {
    long round = tally.informedAt()[index];
    return round < 0 ? OptionalLong.empty() : OptionalLong.of(round);
  }

  /** Returns the last round in which a station was newly informed; 0 if none was. */
  public long rounds() {
    return Arrays.stream(tally.informedAt()).max().orElseThrow();
  }

  /** Returns the round of the last transmission, if there was one and no station will act again. */
  public OptionalLong quietAfter() {
    return tally.pending() == Protocol.NEVER && tally.transmissions() > 0
        ? OptionalLong.of(tally.lastTransmission())
        : OptionalLong.empty();
  }

  /** Returns the number of transmissions. */
  public long transmissions() {
    return tally.transmissions();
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

  /** Tells whether the broadcast is complete and no check failed. */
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
