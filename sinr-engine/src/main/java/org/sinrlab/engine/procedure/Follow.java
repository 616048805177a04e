package org.sinrlab.engine.procedure;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.model.Station;

/** See {@link Procedure#follow}. */
final class Follow<S> extends Procedure<S> {
  private final Schedule<? super S> schedule;
  private final Function<? super S, ? extends Message> message;

  Follow(
      long rounds, Schedule<? super S> schedule, Function<? super S, ? extends Message> message) {
    super(rounds);
    this.schedule = schedule;
    this.message = message;
  }

  @Override
  long next(S state, long from) {
    long first = from / 2;
    if (first >= length()) {
      return NEVER;
    }
    long round = schedule.next(state, first);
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
    return schedule.next(state, round) == round ? message.apply(state) : null;
  }

  @Override
  boolean hearAt(S state, long round, Station sender, Message heard) {
    return false;
  }
}
