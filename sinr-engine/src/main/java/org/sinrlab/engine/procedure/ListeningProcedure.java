package org.sinrlab.engine.procedure;

import java.util.List;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.model.Station;

/** See {@link Procedure#onHearing}. */
final class ListeningProcedure<S, M extends Message> extends AnnotatedProcedure<S> {
  private final Class<M> type;
  private final Filter<? super S, ? super M> filter;
  private final Listener<? super S, ? super M> listener;

  ListeningProcedure(
      Procedure<S> body,
      Class<M> type,
      Filter<? super S, ? super M> filter,
      Listener<? super S, ? super M> listener) {
    super(body);
    this.type = type;
    this.filter = filter;
    this.listener = listener;
  }

  @Override
  Hearing<S> hearingAt(long round) {
    Hearing<S> inner = body.hearingAt(round);
    return new Hearing<>() {
      @Override
      boolean hear(S state, Station sender, Message message) {
        boolean changed = inner != null && inner.hear(state, sender, message);
        return offer(state, sender, message) || changed;
      }
    };
  }

  @SuppressWarnings("unchecked") // The type has just been tested, and Class.cast would test again.
  private boolean offer(S state, Station sender, Message message) {
    if ((type == Message.class || type.isInstance(message))
        && filter.accepts(state, sender, (M) message)) {
      listener.hear(state, sender, (M) message);
      return true;
    }
    return false;
  }

  @Override
  List<String> namesAt(long round) {
    return body.namesAt(round);
  }
}
