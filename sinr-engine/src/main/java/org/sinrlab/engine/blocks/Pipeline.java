package org.sinrlab.engine.blocks;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.problem.MultiBroadcast;
import org.sinrlab.engine.problem.MultiBroadcast.Packet;
import org.sinrlab.model.Station;

/**
 * A station of a {@link MultiBroadcast}. In each of its own rounds it passes on the lowest-numbered
 * message that it holds and has not sent yet.
 */
public final class Pipeline implements Protocol {
  private final LongUnaryOperator nextSlot;
  private final BitSet held = new BitSet();
  private final Queue<Packet> unsent = new PriorityQueue<>(Comparator.comparingInt(Packet::number));

  /**
   * Creates the station.
   *
   * @param nextSlot gives its first own round from a given one on
   */
  public Pipeline(StationContext context, LongUnaryOperator nextSlot) {
    this.nextSlot = nextSlot;
    context.input().ifPresent(this::take);
  }

  /**
   * Returns the round by which all k messages are everywhere, (2D + k − 1) · period, provided that
   * each station has a round in any {@code period} in a row, and all its neighbours hear it then.
   * {@code docs/constants.md} has the proof. A bound beyond the last round is given as that round.
   */
  public static long bound(int eccentricity, int messages, long period) {
    long periods = 2L * eccentricity + messages - 1;
    return periods > Long.MAX_VALUE / period ? Long.MAX_VALUE : periods * period;
  }

  @Override
  public long nextAction(long from) {
    return unsent.isEmpty() ? NEVER : nextSlot.applyAsLong(from);
  }

  @Override
  public @Nullable Message act(long round) {
    return nextAction(round) == round ? unsent.remove() : null;
  }

  @Override
  public void hear(long round, Station sender, Message message) {
    take(message);
  }

  private void take(Object arrival) {
    if (arrival instanceof Packet packet && !held.get(packet.number())) {
      held.set(packet.number());
      unsent.add(packet);
    }
  }
}
