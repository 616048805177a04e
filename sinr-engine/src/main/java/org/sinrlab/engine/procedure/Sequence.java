package org.sinrlab.engine.procedure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.model.Station;

/** See {@link Procedure#sequence}. */
final class Sequence<S> extends Procedure<S> {
  private final List<Procedure<S>> parts;

  /** Part k runs from round starts[k] to just before starts[k + 1]. */
  private final long[] starts;

  Sequence(List<Procedure<S>> parts) {
    super(parts.stream().mapToLong(Procedure::length).reduce(0, Procedure::sum));
    this.parts = new ArrayList<>(parts);
    starts = new long[parts.size() + 1];
    for (int k = 0; k < parts.size(); k++) {
      starts[k + 1] = starts[k] + parts.get(k).length();
    }
  }

  @Override
  long next(S state, long from) {
    for (int k = firstEndingFrom((from + 1) / 2); k < parts.size(); k++) {
      long instant = parts.get(k).next(state, Math.max(0, from - 2 * starts[k]));
      if (instant != NEVER) {
        return shifted(instant, starts[k]);
      }
    }
    return NEVER;
  }

  @Override
  void computeAt(S state, long boundary) {
    for (int k = firstEndingFrom(boundary); k < parts.size() && starts[k] <= boundary; k++) {
      parts.get(k).computeAt(state, boundary - starts[k]);
    }
  }

  @Override
  @Nullable Message transmitAt(S state, long round) {
    int k = firstEndingFrom(round + 1);
    return parts.get(k).transmitAt(state, round - starts[k]);
  }

  @Override
  boolean hearAt(S state, long round, Station sender, Message message) {
    int k = firstEndingFrom(round + 1);
    return parts.get(k).hearAt(state, round - starts[k], sender, message);
  }

  /** Returns the first part that ends at or after a boundary. */
  private int firstEndingFrom(long boundary) {
    int low = 0;
    int high = starts.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (starts[middle + 1] < boundary) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  List<String> namesAt(long round) {
    int k = firstEndingFrom(round + 1);
    return parts.get(k).namesAt(round - starts[k]);
  }
}
