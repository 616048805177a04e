package org.sinrlab.engine.procedure;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;

/** See {@link Procedure#follow}. */
final class ScheduledTransmission<S> extends Procedure<S> {
  /** Null if the station transmits in every round. */
  private final @Nullable Schedule<? super S> schedule;

  private final Function<? super S, ? extends Message> message;

  ScheduledTransmission(
      long rounds,
      @Nullable Schedule<? super S> schedule,
      Function<? super S, ? extends Message> message) {
    super(rounds, false);
    this.schedule = schedule;
    this.message = message;
  }

  @Override
  long next(S state, long from) {
    long first = from >> 1;
    if (first >= length()) {
      return NEVER;
    }
    long round = schedule == null ? first : schedule.next(state, first);
    if (round < first) {
      throw new IllegalStateException(
          "asked from round " + first + ", a schedule gave round " + round);
    }
    return round < length() ? 2 * round + 1 : NEVER;
  }

  @Override
  void computeAt(S state, long boundary) {}

  @Override
  @Nullable Message transmitAt(S state, long round) {
    return schedule == null || schedule.next(state, round) == round ? message.apply(state) : null;
  }

  @Override
  @Nullable Function<? super S, ? extends Message> speechAt(long round) {
    return schedule == null ? message : null;
  }
}
