package org.sinrlab.engine.fault;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.problem.Survivors;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/**
 * What all the faults of one run do together: the earliest crash counts, lags add up, and errors of
 * belief build on each other. Stations are named by index.
 */
public final class Faults implements Effect {
  private static final long LONGEST_LAG = 1L << 60;

  private final List<Effect> effects = new ArrayList<>();
  private final List<Jammer> jammers = new ArrayList<>();
  private final Network network;

  /** Each is null if no station is affected. */
  private final long @Nullable [] crashes;

  private final long @Nullable [] lags;
  private final @Nullable List<Station> believed;

  private Faults(Scenario scenario) {
    network = scenario.network();
    Map<String, Long> namesakes = new HashMap<>();
    for (FaultChoice choice : scenario.faults()) {
      effects.add(
          choice.effect(scenario, namesakes.merge(choice.fault().name(), 1L, Long::sum) - 1));
    }
    effects.forEach(effect -> jammers.addAll(effect.jammers()));
    int spared = scenario.hasSource() ? network.source() : -1;
    crashes =
        table(Protocol.NEVER, station -> station == spared ? Protocol.NEVER : firstCrash(station));
    lags = table(0, this::totalLag);
    List<Station> places = IntStream.range(0, affected()).mapToObj(this::displaced).toList();
    believed = places.isEmpty() || places.equals(network.deployment().stations()) ? null : places;
  }

  /**
   * Draws the faults of a scenario. Each call gives the same, so an observer can see what its run
   * meets.
   *
   * @throws InputException if one cannot apply
   */
  public static Faults of(Scenario scenario) {
    return new Faults(scenario);
  }

  @Override
  public long crashRound(int station) {
    return crashes == null ? Protocol.NEVER : crashes[station];
  }

  @Override
  public boolean drops(long round, int sender, int receiver) {
    for (Effect effect : effects) {
      if (effect.drops(round, sender, receiver)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<Jammer> jammers() {
    return Collections.unmodifiableList(jammers);
  }

  @Override
  public Point believedPosition(int station, Point position) {
    Point place = position;
    for (Effect effect : effects) {
      place = effect.believedPosition(station, place);
    }
    return place;
  }

  @Override
  public Physics believedPhysics(Physics physics) {
    Physics told = physics;
    for (Effect effect : effects) {
      told = effect.believedPhysics(told).withRange(physics.range());
    }
    return told;
  }

  @Override
  public long clockLag(int station) {
    return lags == null ? 0 : lags[station];
  }

  /** Tells whether a station's radio works in a round. */
  public boolean isOn(int station, long round) {
    return round > clockLag(station) && round < crashRound(station);
  }

  /** Returns a station's ID with the place that it believes. */
  public Station identity(int station) {
    return believed == null ? network.station(station) : believed.get(station);
  }

  /** Tells whether any station believes a wrong place. */
  public boolean movesStations() {
    return believed != null;
  }

  /** Returns the stations that never crash. */
  public Survivors survivors() {
    return crashes == null
        ? Survivors.all(network)
        : Survivors.of(network, station -> crashRound(station) == Protocol.NEVER);
  }

  private int affected() {
    return effects.isEmpty() ? 0 : network.size();
  }

  private long @Nullable [] table(long usual, IntToLongFunction value) {
    long[] values = IntStream.range(0, affected()).mapToLong(value).toArray();
    return Arrays.stream(values).allMatch(each -> each == usual) ? null : values;
  }

  private long firstCrash(int station) {
    long round =
        effects.stream().mapToLong(effect -> effect.crashRound(station)).min().orElseThrow();
    if (round < 1) {
      throw new InputException(
          "a fault crashes a station in round " + round + ", but rounds count from 1");
    }
    return round;
  }

  private long totalLag(int station) {
    long total = 0;
    for (Effect effect : effects) {
      long lag = effect.clockLag(station);
      if (lag < 0 || lag > LONGEST_LAG - total) {
        throw new InputException(
            "a clock must lag by 0 to 2^60 rounds in all, and a fault adds " + lag);
      }
      total += lag;
    }
    return total;
  }

  private Station displaced(int station) {
    Station actual = network.station(station);
    return new Station(actual.id(), believedPosition(station, actual.position()));
  }
}
