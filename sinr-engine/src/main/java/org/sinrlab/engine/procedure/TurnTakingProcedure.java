package org.sinrlab.engine.procedure;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;

/** See {@link Procedure#inTurns}. */
final class TurnTakingProcedure<S> extends Procedure<S> {
  private final Procedure<S> body;
  private final Procedure<S> actions;
  private final long turns;
  private final ToLongFunction<? super S> turn;

  TurnTakingProcedure(Procedure<S> body, long turns, ToLongFunction<? super S> turn) {
    super(product(body.length(), turns), body.computes);
    this.body = body;
    this.actions = body.actions();
    this.turns = turns;
    this.turn = turn;
  }

  @Override
  long next(S state, long from) {
    long start = start(state);
    long local = Math.max(0, from - 2 * start);
    return local > 2 * body.length() ? NEVER : shifted(actions.next(state, local), start);
  }

  @Override
  void computeAt(S state, long boundary) {
    long local = boundary - start(state);
    if (local >= 0 && local <= body.length()) {
      actions.computeAt(state, local);
    }
  }

  @Override
  @Nullable Message transmitAt(S state, long round) {
    long local = round - start(state);
    return local >= 0 && local < body.length() ? actions.transmitAt(state, local) : null;
  }

  @Override
  @Nullable Function<? super S, ? extends Message> speechAt(long round) {
    return actions.speechAt(round % body.length());
  }

  @Override
  @Nullable Hearing<S> hearingAt(long round) {
    long local = round % body.length();
    return Hearing.onlyIf(state -> start(state) == round - local, body.hearingAt(local));
  }

  private long start(S state) {
    return checkedSlot(turn.applyAsLong(state), turns) * body.length();
  }

  @Override
  long nextListening(S state, long from, long limit) {
    return nextListeningAt(body, start(state), state, from, limit);
  }

  @Override
  long sameHearingFor(long round) {
    return body.sameHearingFor(round % body.length());
  }

  @Override
  List<String> namesAt(long round) {
    return body.namesAt(round % body.length());
  }
}
