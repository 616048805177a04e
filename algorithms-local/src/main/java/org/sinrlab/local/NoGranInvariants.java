package org.sinrlab.local;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.engine.observer.Audit;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.local.GenInterBoxBroadcast.Placed;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.channel.SinrChannel;
import org.sinrlab.model.grid.Cell;

/** What the paper claims of NoGran's squares. The boxes of a phase report them all in one round. */
final class NoGranInvariants {
  private NoGranInvariants() {}

  private interface Rule {
    void check(Map<Station, Placed> placed, Network network, Audit audit);
  }

  private interface PhaseRule {
    boolean holds(NoGran noGran, int phase, Square square);
  }

  private record OnPlacement(String name, Rule rule) implements Invariant {
    @Override
    public Observer watch(Network network, Audit audit) {
      return round -> {
        Map<Station, Placed> placed = new LinkedHashMap<>();
        round.forEachEvent(
            Placed.class, (index, event) -> placed.put(network.station(index), event));
        if (!placed.isEmpty()) {
          rule.check(placed, network, audit);
        }
      };
    }
  }

  static List<Invariant> all() {
    return List.of(
        new OnPlacement(
            "(A1) squares grow",
            inEachPhase(
                "too few stations",
                (noGran, phase, square) -> 2L * square.stations().size() > 1L << phase)),
        new OnPlacement(
            "(A2) squares stay small", inEachPhase("too long a side", NoGranInvariants::isSmall)),
        new OnPlacement("one square a station", NoGranInvariants::checkMembership),
        new OnPlacement("each colour avoids collisions", NoGranInvariants::checkColours));
  }

  /** The definition itself: each sender is heard in its square while all other squares transmit. */
  static boolean avoidsCollisions(List<Square> family, Network network) {
    if (family.stream().allMatch(square -> square.stations().size() == 1)) {
      return true;
    }
    Channel channel = new SinrChannel(network);
    Set<Integer> everyone =
        indices(family.stream().flatMap(square -> square.stations().stream()), network);
    for (Square square : family) {
      Set<Integer> members = indices(square.stations().stream(), network);
      for (int sender : members) {
        Receptions heard =
            channel.deliver(
                1,
                everyone.stream()
                    .mapToInt(k -> k)
                    .filter(k -> k == sender || !members.contains(k))
                    .toArray());
        if (IntStream.range(0, heard.size())
                .filter(k -> heard.sender(k) == sender && members.contains(heard.receiver(k)))
                .count()
            < members.size() - 1) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isSmall(NoGran noGran, int phase, Square square) {
    BigInteger allowed = noGran.side(phase).multiply(BigInteger.valueOf(square.stations().size()));
    return square.side().shiftLeft(phase).compareTo(allowed) <= 0;
  }

  private static Rule inEachPhase(String fault, PhaseRule rule) {
    return (placed, network, audit) -> {
      for (Placed box : distinct(placed, Placed::partition)) {
        List<List<Square>> phases = box.partition().phases();
        for (int i = 0; i < phases.size(); i++) {
          int phase = i;
          for (Square square : phases.get(phase)) {
            audit.require(
                rule.holds(box.noGran(), phase, square),
                () ->
                    "in NoGran's phase "
                        + phase
                        + ", the square of station "
                        + square.stations().get(0).id()
                        + " has "
                        + fault);
          }
        }
      }
    };
  }

  private static void checkMembership(Map<Station, Placed> placed, Network network, Audit audit) {
    Map<Station, List<Square>> holders = new HashMap<>();
    for (Placed each : distinct(placed, Placed::square)) {
      each.square()
          .stations()
          .forEach(
              member ->
                  holders.computeIfAbsent(member, key -> new ArrayList<>()).add(each.square()));
    }
    placed.forEach(
        (station, own) -> {
          Square square = own.square();
          Cell cell = network.grid().cell(station.position(), own.noGran().depth());
          boolean inside =
              Stream.of(cell.column().subtract(square.column()), cell.row().subtract(square.row()))
                  .allMatch(offset -> offset.signum() >= 0 && offset.compareTo(square.side()) < 0);
          audit.require(
              inside && List.of(square).equals(holders.get(station)),
              station.id(),
              () -> "station " + station.id() + " is not in exactly one square");
        });
  }

  private static void checkColours(Map<Station, Placed> placed, Network network, Audit audit) {
    Function<Square, List<Long>> colour =
        square ->
            List.of(
                (long) square.rank(),
                network.grid().box(square.stations().get(0).position()).dilutionClass(2));
    distinct(placed, Placed::square).stream()
        .map(Placed::square)
        .collect(Collectors.groupingBy(colour, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (name, family) ->
                audit.require(
                    avoidsCollisions(family, network),
                    () -> "the squares of colour " + name + " disturb each other"));
  }

  /** Returns one report for each object that the key picks out. */
  private static List<Placed> distinct(Map<Station, Placed> placed, Function<Placed, Object> key) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return placed.values().stream().filter(each -> seen.add(key.apply(each))).toList();
  }

  private static Set<Integer> indices(Stream<Station> stations, Network network) {
    return stations
        .map(station -> network.deployment().indexOf(station.id()).orElseThrow())
        .collect(Collectors.toSet());
  }
}
