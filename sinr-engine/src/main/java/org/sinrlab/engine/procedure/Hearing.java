package org.sinrlab.engine.procedure;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.support.Ear;
import org.sinrlab.model.Station;

/**
 * What a station does with a message in one round: the listeners whose part of a procedure holds
 * that round, behind the conditions that lead to them. It is the same for all stations, so the
 * procedure is searched once a round, and not once a reception.
 */
abstract class Hearing<S> {
  /** Returns whether a listener ran, and so whether the state may have changed. */
  abstract boolean hear(S state, Station sender, Message message);

  /** Returns the filters to which {@link #hear} would put a message, or null if there are none. */
  abstract @Nullable Ear ear(S state);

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
      @Nullable Ear ear(S state) {
        return condition.test(state) ? inner.ear(state) : null;
      }
    };
  }
}
