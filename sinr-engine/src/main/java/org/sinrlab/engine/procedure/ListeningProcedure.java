package org.sinrlab.engine.procedure;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.support.ProgramProtocol.Batch;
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
      long sift(long receptions, Object[] states, Batch batch) {
        // Where an inner listener runs, this filter must not see the state before it has.
        long kept = inner == null ? 0 : inner.sift(receptions, states, batch);
        long asked =
            condition == null ? receptions & ~kept : meeting(condition, receptions & ~kept, states);
        batch.attended(asked);
        for (long rest = asked; rest != 0; rest &= rest - 1) {
          int k = Long.numberOfTrailingZeros(rest);
          kept |=
              (long) (accepts(stateOf(states, k), batch.sender(k), batch.message(k)) ? 1 : 0) << k;
        }
        return kept;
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
}
