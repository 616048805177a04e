package org.sinrlab.engine.procedure;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.model.Station;

/** See {@link Procedure#onlyWhile}. */
final class Guard<S> extends Procedure<S> {
  private final Procedure<S> body;
  private final Predicate<? super S> condition;

  Guard(Procedure<S> body, Predicate<? super S> condition) {
    super(body.length());
    this.body = body;
    this.condition = condition;
  }

  @Override
  long next(S state, long from) {
    return condition.test(state) ? body.next(state, from) : NEVER;
  }

  @Override
  void computeAt(S state, long boundary) {
    if (condition.test(state)) {
      body.computeAt(state, boundary);
    }
  }

  @Override
  @Nullable Message transmitAt(S state, long round) {
    return condition.test(state) ? body.transmitAt(state, round) : null;
  }

  @Override
  boolean hearAt(S state, long round, Station sender, Message message) {
    return condition.test(state) && body.hearAt(state, round, sender, message);
  }

  @Override
  List<String> namesAt(long round) {
    return body.namesAt(round);
  }
}
