package org.sinrlab.engine.procedure;

import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.model.Station;

/** See {@link Procedure#inTurns}. */
final class Turns<S> extends Procedure<S> {
  private final Procedure<S> body;
  private final long turns;
  private final ToLongFunction<? super S> turn;

  Turns(Procedure<S> body, long turns, ToLongFunction<? super S> turn) {
    super(product(body.length(), turns));
    this.body = body;
    this.turns = turns;
    this.turn = turn;
  }

  @Override
  long next(S state, long from) {
    long start = start(state);
    long local = Math.max(0, from - 2 * start);
    return local > 2 * body.length() ? NEVER : shifted(body.next(state, local), start);
  }

  @Override
  void computeAt(S state, long boundary) {
    long local = boundary - start(state);
    if (local >= 0 && local <= body.length()) {
      body.computeAt(state, local);
    }
  }

  @Override
  @Nullable Message transmitAt(S state, long round) {
    long local = round - start(state);
    return local >= 0 && local < body.length() ? body.transmitAt(state, local) : null;
  }

  @Override
  boolean hearAt(S state, long round, Station sender, Message message) {
    long local = round - start(state);
    return local >= 0 && local < body.length() && body.hearAt(state, local, sender, message);
  }

  private long start(S state) {
    return checkedSlot(turn.applyAsLong(state), turns) * body.length();
  }

  @Override
  List<String> namesAt(long round) {
    return body.namesAt(round % body.length());
  }
}
