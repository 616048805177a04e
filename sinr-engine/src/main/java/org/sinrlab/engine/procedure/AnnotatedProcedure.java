package org.sinrlab.engine.procedure;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;

/**
 * A procedure that adds something to its body, but transmits and computes just as that does. The
 * procedures around it skip it when they act or look ahead.
 */
abstract class AnnotatedProcedure<S> extends Procedure<S> {
  final Procedure<S> body;
  private final Procedure<S> actions;

  AnnotatedProcedure(Procedure<S> body) {
    super(body.length(), body.computes);
    this.body = body;
    this.actions = body.actions();
  }

  @Override
  final Procedure<S> actions() {
    return actions;
  }

  @Override
  final long next(S state, long from) {
    return actions.next(state, from);
  }

  @Override
  final void computeAt(S state, long boundary) {
    actions.computeAt(state, boundary);
  }

  @Override
  final @Nullable Message transmitAt(S state, long round) {
    return actions.transmitAt(state, round);
  }

  @Override
  final @Nullable Function<? super S, ? extends Message> speechAt(long round) {
    return actions.speechAt(round);
  }

  @Override
  final long sameHearingFor(long round) {
    return body.sameHearingFor(round);
  }
}
