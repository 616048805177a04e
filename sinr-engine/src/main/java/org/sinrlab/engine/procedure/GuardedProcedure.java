package org.sinrlab.engine.procedure;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;

/** See {@link Procedure#onlyWhile}. */
final class GuardedProcedure<S> extends Procedure<S> {
  private final Procedure<S> body;
  private final Procedure<S> actions;
  private final Predicate<? super S> condition;

  GuardedProcedure(Procedure<S> body, Predicate<? super S> condition) {
    super(body.length(), body.computes);
    this.body = body;
    this.actions = body.actions();
    this.condition = condition;
  }

  @Override
  long next(S state, long from) {
    return condition.test(state) ? actions.next(state, from) : NEVER;
  }

  @Override
  void computeAt(S state, long boundary) {
    if (computes && condition.test(state)) {
      actions.computeAt(state, boundary);
    }
  }

  @Override
  @Nullable Message transmitAt(S state, long round) {
    return condition.test(state) ? actions.transmitAt(state, round) : null;
  }

  @Override
  @Nullable Function<? super S, ? extends Message> speechAt(long round) {
    return actions.speechAt(round);
  }

  @Override
  @Nullable Hearing<S> hearingAt(long round) {
    return Hearing.onlyIf(condition, body.hearingAt(round));
  }

  @Override
  long nextListening(S state, long from, long limit) {
    return condition.test(state) ? body.nextListening(state, from, limit) : NEVER;
  }

  @Override
  long sameHearingFor(long round) {
    return body.sameHearingFor(round);
  }

  @Override
  List<String> namesAt(long round) {
    return body.namesAt(round);
  }
}
