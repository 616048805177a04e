package org.sinrlab.engine.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.model.Network;
import org.sinrlab.model.grid.Box;

/**
 * A connected dominating set: every station is a member or the neighbour of one, and in each
 * connected part of the network the members are joined by members. Members {@linkplain
 * StationContext#output put out} {@code true}, and the others {@code false}. The answers count when
 * no station will act again.
 *
 * <p>All stations together would do, so the result gives the number of {@code members} and the most
 * of them in one box, {@code mostInBox}.
 */
public final class Backbone implements Problem {
  @Override
  public String name() {
    return "backbone";
  }

  @Override
  public String description() {
    return "a connected set of members, with every other station next to one";
  }

  @Override
  public boolean hasSource() {
    return false;
  }

  @Override
  public Judge judge(Network network, Arguments arguments, long seed) {
    return judge(Survivors.all(network), arguments, seed);
  }

  @Override
  public Judge judge(Survivors survivors, Arguments arguments, long seed) {
    return new Members(survivors, name());
  }

  private static final class Members extends DominationJudge {
    Members(Survivors survivors, String problem) {
      super(survivors, problem);
    }

    /** Names one member of each piece but the first in its part of the network. */
    @Override
    Stream<Miss> faultsOfMembers() {
      int[] parts = parts(station -> true);
      int[] pieces = parts(this::isMember);
      Map<Integer, Integer> firstOfPart = new HashMap<>();
      List<Miss> faults = new ArrayList<>();
      for (int member : stations().filter(k -> pieces[k] == k).toArray()) {
        Integer first = firstOfPart.putIfAbsent(parts[member], member);
        if (first != null) {
          faults.add(
              new Miss(
                  member,
                  "no path of members leads from station %d to station %d"
                      .formatted(id(member), id(first))));
        }
      }
      return faults.stream();
    }

    @Override
    public Map<String, Number> figures() {
      Map<Box, Long> byBox =
          stations()
              .filter(this::isMember)
              .mapToObj(k -> network.grid().box(network.station(k).position()))
              .collect(Collectors.groupingBy(box -> box, Collectors.counting()));
      Map<String, Number> figures = new TreeMap<>(super.figures());
      figures.put("mostInBox", byBox.values().stream().mapToLong(count -> count).max().orElse(0));
      return figures;
    }
  }
}
