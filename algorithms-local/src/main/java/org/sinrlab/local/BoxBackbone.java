package org.sinrlab.local;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.problem.Backbone;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.script.Heard;
import org.sinrlab.engine.script.Radio;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.Box;
import org.sinrlab.model.grid.Direction;

/**
 * A backbone with at most 21 members a box, after Jurdzinski and Kowalski. The least ID of each box
 * is a member, and so are the two ends of one link between any two boxes that have one.
 *
 * <p>A box looks after ten of its twenty directions, one of each opposite pair. In its turn, a
 * station takes those of them in which it has a neighbour and which no box mate has taken, and
 * names one neighbour in each. Its box mates and those neighbours hear that, so each direction is
 * taken once. A box's stations are all neighbours, so the members dominate, and any path can be
 * followed box by box. It takes one period, which is O(Δ) if α > 2.
 */
public final class BoxBackbone extends TakingTurns {
  private static final List<Direction> FORWARD =
      Direction.ALL.stream().filter(way -> 5 * way.columns() + way.rows() > 0).toList();

  /** The sender links its box to those of these stations. */
  private record Links(List<Station> partners) implements Message {}

  @Override
  public String name() {
    return "box-backbone";
  }

  @Override
  public String description() {
    return "a leader a box, and one link between any two boxes; O(Δ)";
  }

  @Override
  public List<Problem> problems() {
    return List.of(new Backbone());
  }

  @Override
  void run(LocalContext me, Radio radio, BoxSlot turns) {
    Box home = me.grid().box(me.self().position());
    me.output(me.boxMates().get(0).equals(me.self()));
    Set<Box> linked = new HashSet<>();
    long turn = turns.next(radio.round());
    while (radio.round() < turn) {
      for (Heard heard : radio.listenFor(any -> true, turn - radio.round()).stream().toList()) {
        if (me.grid().box(heard.sender().position()).equals(home)) {
          partners(heard).forEach(partner -> linked.add(me.grid().box(partner.position())));
        } else if (partners(heard).contains(me.self())) {
          me.output(true);
        }
      }
    }
    List<Station> partners =
        FORWARD.stream()
            .map(home::plus)
            .filter(box -> !linked.contains(box))
            .flatMap(box -> me.neighborsIn(box).limit(1))
            .toList();
    if (!partners.isEmpty()) {
      me.output(true);
      radio.transmit(new Links(partners));
    }
    radio.listenFor(heard -> partners(heard).contains(me.self()), Long.MAX_VALUE);
    me.output(true);
  }

  private static List<Station> partners(Heard heard) {
    return ((Links) heard.message()).partners();
  }
}
