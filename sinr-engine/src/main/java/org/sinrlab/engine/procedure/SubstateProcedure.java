package org.sinrlab.engine.procedure;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.support.Ear;
import org.sinrlab.model.Station;

/** See {@link Procedure#on}. */
final class SubstateProcedure<T, S> extends Procedure<T> {
  private final Procedure<S> body;
  private final Procedure<S> actions;
  private final Function<? super T, ? extends S> part;

  SubstateProcedure(Procedure<S> body, Function<? super T, ? extends S> part) {
    super(body.length(), body.computes);
    this.body = body;
    this.actions = body.actions();
    this.part = part;
  }

  @Override
  long next(T state, long from) {
    return actions.next(part.apply(state), from);
  }

  @Override
  void computeAt(T state, long boundary) {
    if (computes) {
      actions.computeAt(part.apply(state), boundary);
    }
  }

  @Override
  @Nullable Message transmitAt(T state, long round) {
    return actions.transmitAt(part.apply(state), round);
  }

  @Override
  @Nullable Function<? super T, ? extends Message> speechAt(long round) {
    Function<? super S, ? extends Message> inner = actions.speechAt(round);
    return inner == null ? null : state -> inner.apply(part.apply(state));
  }

  @Override
  @Nullable Hearing<T> hearingAt(long round) {
    Hearing<S> inner = body.hearingAt(round);
    if (inner == null) {
      return null;
    }
    return new Hearing<>() {
      @Override
      boolean hear(T state, Station sender, Message message) {
        return inner.hear(part.apply(state), sender, message);
      }

      @Override
      @Nullable Ear ear(T state) {
        return inner.ear(part.apply(state));
      }
    };
  }

  @Override
  long nextListening(T state, long from, long limit) {
    return body.nextListening(part.apply(state), from, limit);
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
