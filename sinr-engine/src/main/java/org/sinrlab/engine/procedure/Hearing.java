package org.sinrlab.engine.procedure;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.support.ProgramProtocol.Batch;
import org.sinrlab.model.Station;

/**
 * What a station does with a message in one round: the listeners whose part of a procedure holds
 * that round, behind the conditions that lead to them. It is the same for all stations, so the
 * procedure is searched once a round, and not once a reception.
 */
abstract class Hearing<S> {
  /** Returns whether a listener ran, and so whether the state may have changed. */
  abstract boolean hear(S state, Station sender, Message message);

  /**
   * Returns those of a set of receptions for which {@link #hear} would run a listener. Each
   * condition is put to all stations before the next, so the processor can foresee the calls and
   * wait for many states at once.
   *
   * @param receptions a bit for each
   * @param states by reception, each of them an S
   */
  abstract long sift(long receptions, Object[] states, Batch batch);

  @SuppressWarnings("unchecked") // Whoever calls sift promises this.
  final S stateOf(Object[] states, int reception) {
    return (S) states[reception];
  }

  /** Returns those of a set of receptions whose listeners meet a condition. */
  final long meeting(Predicate<? super S> condition, long receptions, Object[] states) {
    long kept = 0;
    for (long rest = receptions; rest != 0; rest &= rest - 1) {
      int k = Long.numberOfTrailingZeros(rest);
      kept |= (long) (condition.test(stateOf(states, k)) ? 1 : 0) << k;
    }
    return kept;
  }

  /** Returns a hearing for the stations that meet a condition; null stays null. */
  static <S> @Nullable Hearing<S> onlyIf(
      Predicate<? super S> condition, @Nullable Hearing<S> inner) {
    if (inner == null) {
      return null;
    }
    return new Hearing<>() {
      @Override
      boolean hear(S state, Station sender, Message message) {
        return condition.test(state) && inner.hear(state, sender, message);
      }

      @Override
      long sift(long receptions, Object[] states, Batch batch) {
        long kept = meeting(condition, receptions, states);
        return kept == 0 ? 0 : inner.sift(kept, states, batch);
      }
    };
  }
}
