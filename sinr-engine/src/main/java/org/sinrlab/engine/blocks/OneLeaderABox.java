package org.sinrlab.engine.blocks;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.blocks.Election.Outcome;
import org.sinrlab.engine.blocks.Election.Roster;
import org.sinrlab.engine.observer.Audit;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.Box;

/** See {@link GranLeaderElection#oneLeaderABox}. All outcomes of an election come in one round. */
final class OneLeaderABox implements Invariant {
  @Override
  public String name() {
    return "one leader a box";
  }

  @Override
  public Observer watch(Network network, Audit audit) {
    return round -> {
      Map<Box, Map<Station, Outcome>> boxes = new LinkedHashMap<>();
      for (Round.Report report : round.reports()) {
        if (report.event() instanceof Outcome outcome) {
          Station station = network.station(report.station());
          boxes
              .computeIfAbsent(network.grid().box(station.position()), box -> new LinkedHashMap<>())
              .put(station, outcome);
        }
      }
      boxes.forEach((box, outcomes) -> check(box, outcomes, audit));
    };
  }

  private static void check(Box box, Map<Station, Outcome> outcomes, Audit audit) {
    List<Station> candidates = select(outcomes, Outcome::candidate);
    List<Station> leaders = select(outcomes, Outcome::leading);
    if (candidates.isEmpty() && leaders.isEmpty()) {
      return;
    }
    if (leaders.size() != 1 || !candidates.contains(leaders.get(0))) {
      audit.require(
          false,
          () ->
              "box "
                  + box
                  + " has the leaders "
                  + leaders.stream().map(Station::id).toList()
                  + " from "
                  + candidates.size()
                  + " candidates");
      return;
    }
    List<Station> unaware =
        select(outcomes, outcome -> !names(outcome.roster(), leaders.get(0), candidates));
    audit.require(
        unaware.isEmpty(),
        unaware.isEmpty() ? 0 : unaware.get(0).id(),
        () ->
            "station "
                + unaware.get(0).id()
                + " does not know the leader and candidates of box "
                + box);
  }

  private static boolean names(@Nullable Roster roster, Station leader, List<Station> candidates) {
    return roster != null && roster.leader().equals(leader) && roster.members().equals(candidates);
  }

  private static List<Station> select(
      Map<Station, Outcome> outcomes, Predicate<Outcome> condition) {
    return outcomes.entrySet().stream()
        .filter(entry -> condition.test(entry.getValue()))
        .map(Map.Entry::getKey)
        .sorted(Comparator.comparingLong(Station::id))
        .toList();
  }
}
