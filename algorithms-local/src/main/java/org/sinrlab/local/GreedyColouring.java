package org.sinrlab.local;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.model.Station;

/**
 * In its first own round, a station takes the least colour that no neighbour has announced, and
 * announces it. It has at most Δ neighbours, so that is one of 1 to Δ + 1.
 */
final class GreedyColouring implements Protocol {
  private final StationContext context;
  private final BoxSlot slot;
  private final BitSet taken = new BitSet();
  private boolean coloured;

  private record Colour(int number) implements Message {}

  GreedyColouring(StationContext context, BoxSlot slot) {
    this.context = context;
    this.slot = slot;
  }

  @Override
  public long nextAction(long from) {
    return coloured ? NEVER : slot.next(from);
  }

  @Override
  public @Nullable Message act(long round) {
    if (nextAction(round) != round) {
      return null;
    }
    coloured = true;
    int colour = taken.nextClearBit(1);
    context.output(colour);
    return new Colour(colour);
  }

  @Override
  public void hear(long round, Station sender, Message message) {
    // On strong links it also hears stations that are no neighbours, and may share their colours.
    if (message instanceof Colour colour
        && sender.position().isWithin(context.grid().range(), context.self().position())) {
      taken.set(colour.number());
    }
  }
}
