package org.sinrlab.engine.procedure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;

/** See {@link Procedure#sequence}. */
final class SequentialProcedure<S> extends Procedure<S> {
  /** Parts may be shared, so opening all inner sequences could take exponential room. */
  private static final int MOST_FLATTENED = 128;

  private final List<Procedure<S>> parts;
  private final Procedure<S>[] actions;

  /** Part k runs from round starts[k] to just before starts[k + 1]. */
  private final long[] starts;

  /**
   * The part that the last search found. All stations ask about the same round, so it is mostly
   * right again. It is checked before each use, so threads may overwrite it.
   */
  private int hint;

  /** The same actions with the inner sequences opened, which saves a call at each step. */
  private final Procedure<S> flattened;

  SequentialProcedure(List<Procedure<S>> parts) {
    this(parts, false);
  }

  @SuppressWarnings("unchecked") // The array holds only the actions of these parts.
  private SequentialProcedure(List<Procedure<S>> parts, boolean flat) {
    super(totalLength(parts), anyComputes(parts));
    this.parts = parts;
    actions = (Procedure<S>[]) new Procedure<?>[parts.size()];
    starts = new long[parts.size() + 1];
    for (int k = 0; k < parts.size(); k++) {
      actions[k] = parts.get(k).actions();
      starts[k + 1] = starts[k] + parts.get(k).length();
    }
    flattened = flat ? this : flatten();
  }

  private Procedure<S> flatten() {
    List<Procedure<S>> flat = new ArrayList<>();
    for (Procedure<S> action : actions) {
      if (action instanceof SequentialProcedure<S> inner
          && flat.size() + inner.actions.length <= MOST_FLATTENED) {
        flat.addAll(Arrays.asList(inner.actions));
      } else {
        flat.add(action);
      }
    }
    return flat.size() == actions.length ? this : new SequentialProcedure<>(flat, true);
  }

  @Override
  Procedure<S> actions() {
    return flattened;
  }

  private static <S> long totalLength(List<Procedure<S>> parts) {
    long total = 0;
    for (Procedure<S> part : parts) {
      total = sum(total, part.length());
    }
    return total;
  }

  private static <S> boolean anyComputes(List<Procedure<S>> parts) {
    for (Procedure<S> part : parts) {
      if (part.computes) {
        return true;
      }
    }
    return false;
  }

  @Override
  long next(S state, long from) {
    for (int k = firstEndingFrom((from + 1) >> 1); k < actions.length; k++) {
      long instant = actions[k].next(state, Math.max(0, from - 2 * starts[k]));
      if (instant != NEVER) {
        return instant + 2 * starts[k];
      }
    }
    return NEVER;
  }

  @Override
  void computeAt(S state, long boundary) {
    for (int k = firstEndingFrom(boundary); k < actions.length && starts[k] <= boundary; k++) {
      if (actions[k].computes) {
        actions[k].computeAt(state, boundary - starts[k]);
      }
    }
  }

  @Override
  @Nullable Message transmitAt(S state, long round) {
    int k = firstEndingFrom(round + 1);
    return actions[k].transmitAt(state, round - starts[k]);
  }

  @Override
  @Nullable Function<? super S, ? extends Message> speechAt(long round) {
    int k = firstEndingFrom(round + 1);
    return actions[k].speechAt(round - starts[k]);
  }

  @Override
  @Nullable Hearing<S> hearingAt(long round) {
    int k = firstEndingFrom(round + 1);
    return parts.get(k).hearingAt(round - starts[k]);
  }

  /** Returns the first part that ends at or after a boundary. */
  private int firstEndingFrom(long boundary) {
    if (boundary == 0) {
      return 0;
    }
    int guess = hint;
    return starts[guess] < boundary && guess < actions.length && boundary <= starts[guess + 1]
        ? guess
        : bisect(boundary);
  }

  private int bisect(long boundary) {
    int low = 0;
    int high = actions.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (starts[middle + 1] < boundary) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    hint = low;
    return low;
  }

  @Override
  long nextListening(S state, long from, long limit) {
    long round = NEVER;
    for (int k = firstEndingFrom(from + 1); round == NEVER && starts[k] < limit; k++) {
      round = nextListeningAt(parts.get(k), starts[k], state, from, limit);
    }
    return round;
  }

  @Override
  long sameHearingFor(long round) {
    int k = firstEndingFrom(round + 1);
    return parts.get(k).sameHearingFor(round - starts[k]);
  }

  @Override
  List<String> namesAt(long round) {
    int k = firstEndingFrom(round + 1);
    return parts.get(k).namesAt(round - starts[k]);
  }
}
