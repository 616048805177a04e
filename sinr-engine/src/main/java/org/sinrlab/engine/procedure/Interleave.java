package org.sinrlab.engine.procedure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.model.Station;

/** See {@link Procedure#interleave}. Each thread is diluted into one of two slots. */
final class Interleave<S> extends Procedure<S> {
  private final Procedure<S> first;
  private final Procedure<S> second;

  Interleave(Procedure<S> first, Procedure<S> second) {
    super(sum(first.length(), second.length()));
    if (first.length() != second.length()) {
      throw new IllegalArgumentException(
          "interleaved threads must be equally long, not "
              + first.length()
              + " and "
              + second.length()
              + " rounds");
    }
    this.first = first.diluted(2, state -> 0);
    this.second = second.diluted(2, state -> 1);
  }

  @Override
  long next(S state, long from) {
    return Math.min(first.next(state, from), second.next(state, from));
  }

  @Override
  void computeAt(S state, long boundary) {
    first.computeAt(state, boundary);
    second.computeAt(state, boundary);
  }

  @Override
  @Nullable Message transmitAt(S state, long round) {
    return owner(round).transmitAt(state, round);
  }

  @Override
  boolean hearAt(S state, long round, Station sender, Message message) {
    return owner(round).hearAt(state, round, sender, message);
  }

  private Procedure<S> owner(long round) {
    return round % 2 == 0 ? first : second;
  }

  @Override
  List<String> namesAt(long round) {
    return owner(round).namesAt(round);
  }
}
