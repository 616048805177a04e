package org.sinrlab.local;

import java.util.List;
import java.util.Optional;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.problem.LeaderElection;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.script.Heard;
import org.sinrlab.engine.script.Radio;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;

/**
 * Elects the least ID by flooding. In each of its turns, a station sends the least ID that it
 * knows, unless it has sent that one before.
 *
 * <p>A station that knows the least ID of all sends it within a period, and its neighbours hear
 * that. Any two stations are at most 2D hops apart, so 2D periods suffice, which is O(DΔ) if α > 2.
 */
public final class BoxLeader extends TakingTurns {
  private record Least(long id) implements Message {}

  @Override
  public String name() {
    return "box-leader";
  }

  @Override
  public String description() {
    return "floods the least ID in turns; O(DΔ)";
  }

  @Override
  public List<Problem> problems() {
    return List.of(new LeaderElection());
  }

  @Override
  void run(LocalContext me, Radio radio, BoxSlot turns) {
    long least = me.neighbors().stream().mapToLong(Station::id).reduce(me.self().id(), Math::min);
    me.output(least);
    // The neighbours of the station with that ID know it already.
    boolean hasNews = least != me.self().id();
    while (true) {
      long known = least;
      long wait = hasNews ? turns.next(radio.round()) - radio.round() : Long.MAX_VALUE;
      Optional<Heard> better =
          radio.listenFor(
              heard -> isFromNeighbor(me, heard) && ((Least) heard.message()).id() < known, wait);
      hasNews = better.isPresent();
      if (hasNews) {
        least = ((Least) better.get().message()).id();
        me.output(least);
      } else {
        radio.transmit(new Least(least));
      }
    }
  }

  /** D covers only the source's part of the network. */
  @Override
  long periods(Network network) {
    return Math.max(
        1, network.reachable() == network.size() ? 2L * network.eccentricity() : network.size());
  }
}
