package org.sinrlab.engine.procedure;

import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.model.Station;

/** See {@link Procedure#diluted}. */
final class Dilute<S> extends Procedure<S> {
  private final Procedure<S> body;
  private final long slots;
  private final ToLongFunction<? super S> slot;

  Dilute(Procedure<S> body, long slots, ToLongFunction<? super S> slot) {
    super(product(body.length(), slots));
    if (slots < 1) {
      throw new IllegalArgumentException("a dilution needs at least one slot, not " + slots);
    }
    this.body = body;
    this.slots = slots;
    this.slot = slot;
  }

  @Override
  long next(S state, long from) {
    long round = from / (2 * slots);
    long instant =
        spread(state, body.next(state, from == 2 * slots * round ? 2 * round : 2 * round + 1));
    // The station's slot of the current round may have passed.
    return instant >= from ? instant : spread(state, body.next(state, 2 * round + 2));
  }

  private long spread(S state, long instant) {
    if (instant == NEVER) {
      return NEVER;
    }
    return instant % 2 == 0 ? instant * slots : 2 * (instant / 2 * slots + slotOf(state)) + 1;
  }

  @Override
  void computeAt(S state, long boundary) {
    if (boundary % slots == 0) {
      body.computeAt(state, boundary / slots);
    }
  }

  @Override
  @Nullable Message transmitAt(S state, long round) {
    return round % slots == slotOf(state) ? body.transmitAt(state, round / slots) : null;
  }

  @Override
  boolean hearAt(S state, long round, Station sender, Message message) {
    return body.hearAt(state, round / slots, sender, message);
  }

  private long slotOf(S state) {
    return checkedSlot(slot.applyAsLong(state), slots);
  }

  @Override
  List<String> namesAt(long round) {
    return body.namesAt(round / slots);
  }
}
