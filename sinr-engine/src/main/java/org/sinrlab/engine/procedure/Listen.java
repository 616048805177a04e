package org.sinrlab.engine.procedure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.model.Station;

/** See {@link Procedure#onHearing}. */
final class Listen<S, M extends Message> extends Procedure<S> {
  private final Procedure<S> body;
  private final Class<M> type;
  private final Filter<? super S, ? super M> filter;
  private final Listener<? super S, ? super M> listener;

  Listen(
      Procedure<S> body,
      Class<M> type,
      Filter<? super S, ? super M> filter,
      Listener<? super S, ? super M> listener) {
    super(body.length());
    this.body = body;
    this.type = type;
    this.filter = filter;
    this.listener = listener;
  }

  @Override
  long next(S state, long from) {
    return body.next(state, from);
  }

  @Override
  void computeAt(S state, long boundary) {
    body.computeAt(state, boundary);
  }

  @Override
  @Nullable Message transmitAt(S state, long round) {
    return body.transmitAt(state, round);
  }

  @Override
  boolean hearAt(S state, long round, Station sender, Message message) {
    boolean changed = body.hearAt(state, round, sender, message);
    if (type.isInstance(message) && filter.accepts(state, sender, type.cast(message))) {
      listener.hear(state, sender, type.cast(message));
      return true;
    }
    return changed;
  }

  @Override
  List<String> namesAt(long round) {
    return body.namesAt(round);
  }
}
