package org.sinrlab.engine.procedure;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;

/** See {@link Procedure#diluted}. */
final class DilutedProcedure<S> extends Procedure<S> {
  private final Procedure<S> body;
  private final Procedure<S> actions;
  private final long slots;
  private final ToLongFunction<? super S> slot;

  DilutedProcedure(Procedure<S> body, long slots, ToLongFunction<? super S> slot) {
    super(product(body.length(), slots), body.computes);
    if (slots < 1) {
      throw new IllegalArgumentException("a dilution needs at least one slot, not " + slots);
    }
    this.body = body;
    this.actions = body.actions();
    this.slots = slots;
    this.slot = slot;
  }

  @Override
  long next(S state, long from) {
    long round = quotient(from >> 1, slots);
    long instant = actions.next(state, from == 2 * slots * round ? 2 * round : 2 * round + 1);
    if (instant == NEVER || (instant & 1) == 0) {
      return instant == NEVER ? NEVER : instant * slots;
    }
    long own = slotOf(state);
    if (spread(instant, own) < from) {
      // The station's slot of the current round has passed.
      instant = actions.next(state, 2 * round + 2);
    }
    return instant == NEVER ? NEVER : spread(instant, own);
  }

  private long spread(long instant, long own) {
    return (instant & 1) == 0 ? instant * slots : (instant - 1) * slots + 2 * own + 1;
  }

  @Override
  void computeAt(S state, long boundary) {
    if (computes && boundary % slots == 0) {
      actions.computeAt(state, boundary / slots);
    }
  }

  @Override
  @Nullable Message transmitAt(S state, long round) {
    long inner = quotient(round, slots);
    return round - inner * slots == slotOf(state) ? actions.transmitAt(state, inner) : null;
  }

  @Override
  @Nullable Function<? super S, ? extends Message> speechAt(long round) {
    return actions.speechAt(round / slots);
  }

  @Override
  @Nullable Hearing<S> hearingAt(long round) {
    return body.hearingAt(quotient(round, slots));
  }

  private long slotOf(S state) {
    return checkedSlot(slot.applyAsLong(state), slots);
  }

  @Override
  long nextListening(S state, long from, long limit) {
    long round = body.nextListening(state, from / slots, (limit - 1) / slots + 1);
    return round == NEVER ? NEVER : Math.max(from, round * slots);
  }

  @Override
  long sameHearingFor(long round) {
    return body.sameHearingFor(round / slots) * slots - round % slots;
  }

  @Override
  List<String> namesAt(long round) {
    return body.namesAt(round / slots);
  }
}
