package org.sinrlab.engine.procedure;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.support.Ear;
import org.sinrlab.model.Station;

/** See {@link Procedure#onHearing}. */
final class ListeningProcedure<S, M extends Message> extends AnnotatedProcedure<S> {
  /** Null if every station has the listener. */
  private final @Nullable Predicate<? super S> condition;

  private final Class<M> type;
  private final Filter<? super S, ? super M> filter;
  private final Listener<? super S, ? super M> listener;

  ListeningProcedure(
      Procedure<S> body,
      @Nullable Predicate<? super S> condition,
      Class<M> type,
      Filter<? super S, ? super M> filter,
      Listener<? super S, ? super M> listener) {
    super(body);
    this.condition = condition;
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
        if (!listens(state) || !accepts(state, sender, message)) {
          return changed;
        }
        listener.hear(state, sender, type.cast(message));
        return true;
      }

      @Override
      @Nullable Ear ear(S state) {
        Ear first = inner == null ? null : inner.ear(state);
        return listens(state) ? new OpenFilter(first, state) : first;
      }
    };
  }

  @Override
  long nextListening(S state, long from, long limit) {
    return listens(state) ? from : body.nextListening(state, from, limit);
  }

  private boolean listens(S state) {
    return condition == null || condition.test(state);
  }

  @SuppressWarnings("unchecked") // The type has just been tested, and Class.cast would test again.
  private boolean accepts(S state, Station sender, Message message) {
    return (type == Message.class || type.isInstance(message))
        && filter.accepts(state, sender, (M) message);
  }

  @Override
  List<String> namesAt(long round) {
    return body.namesAt(round);
  }

  /** This filter on one station's state, after those of the inner listeners. */
  private final class OpenFilter extends Ear {
    private final @Nullable Ear inner;
    private final S state;

    OpenFilter(@Nullable Ear inner, S state) {
      this.inner = inner;
      this.state = state;
    }

    /** Where an inner listener would run, this filter must not see the state before it has. */
    @Override
    public boolean accepts(Station sender, Message message) {
      return (inner != null && inner.accepts(sender, message))
          || ListeningProcedure.this.accepts(state, sender, message);
    }
  }
}
