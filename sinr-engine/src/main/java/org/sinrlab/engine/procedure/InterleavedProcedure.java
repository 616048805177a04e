package org.sinrlab.engine.procedure;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;

/**
 * See {@link Procedure#interleave}. The first thread has the even rounds, and the second the odd.
 */
final class InterleavedProcedure<S> extends Procedure<S> {
  private final Procedure<S> first;
  private final Procedure<S> second;

  InterleavedProcedure(Procedure<S> first, Procedure<S> second) {
    super(sum(first.length(), second.length()), first.computes || second.computes);
    if (first.length() != second.length()) {
      throw new IllegalArgumentException(
          "interleaved threads must be equally long, not "
              + first.length()
              + " and "
              + second.length()
              + " rounds");
    }
    this.first = first;
    this.second = second;
  }

  /**
   * A thread's instants 2t and 2t + 1 are the instants 4t and 4t + 1 of the whole, but the second
   * thread transmits at 4t + 3.
   */
  @Override
  long next(S state, long from) {
    long boundary = (from >> 2) << 1;
    long past = from & 3;
    return Math.min(
        spread(first.next(state, boundary + Math.min(past, 2)), -1),
        spread(second.next(state, boundary + Math.min(past, 1)), 1));
  }

  private static long spread(long instant, int lag) {
    return instant == NEVER ? NEVER : 2 * instant + (instant & 1) * lag;
  }

  @Override
  void computeAt(S state, long boundary) {
    if ((boundary & 1) == 0) {
      first.computeAt(state, boundary >> 1);
      second.computeAt(state, boundary >> 1);
    }
  }

  @Override
  @Nullable Message transmitAt(S state, long round) {
    return owner(round).transmitAt(state, round >> 1);
  }

  @Override
  @Nullable Function<? super S, ? extends Message> speechAt(long round) {
    return owner(round).speechAt(round >> 1);
  }

  @Override
  @Nullable Hearing<S> hearingAt(long round) {
    return owner(round).hearingAt(round >> 1);
  }

  private Procedure<S> owner(long round) {
    return (round & 1) == 0 ? first : second;
  }

  @Override
  long nextListening(S state, long from, long limit) {
    return Math.min(
        nextListening(first, 0, state, from, limit), nextListening(second, 1, state, from, limit));
  }

  private long nextListening(Procedure<S> thread, int parity, S state, long from, long limit) {
    long start = (from + 1 - parity) >> 1;
    long end = (limit + 1 - parity) >> 1;
    long round = start < end ? thread.nextListening(state, start, end) : NEVER;
    return round == NEVER ? NEVER : 2 * round + parity;
  }

  @Override
  long sameHearingFor(long round) {
    return 1;
  }

  @Override
  List<String> namesAt(long round) {
    return owner(round).namesAt(round >> 1);
  }
}
