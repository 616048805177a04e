package org.sinrlab.local;

import java.util.List;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.problem.IndependentSet;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.script.Radio;

/**
 * The greedy maximal independent set. A station joins in its turn, unless it has heard a neighbour
 * join.
 *
 * <p>Two neighbours never share a turn, since each hears the other's. So the later of them knows
 * whether the earlier has joined. All have decided after one period, which is O(Δ) if α > 2.
 */
public final class BoxIndependentSet extends TakingTurns {
  @Override
  public String name() {
    return "box-independent-set";
  }

  @Override
  public String description() {
    return "joins in its turn unless a neighbour has; O(Δ)";
  }

  @Override
  public List<Problem> problems() {
    return List.of(new IndependentSet());
  }

  @Override
  void run(LocalContext me, Radio radio, BoxSlot turns) {
    long wait = turns.next(radio.round()) - radio.round();
    boolean joins = radio.listenFor(heard -> isFromNeighbor(me, heard), wait).isEmpty();
    me.output(joins);
    if (joins) {
      radio.transmit(Message.PLAIN);
    }
  }
}
