package org.sinrlab.engine.procedure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.model.Station;

/** See {@link Procedure#repeated} and {@link Procedure#thenForever}. */
final class Repeat<S> extends Procedure<S> {
  private final Procedure<S> body;
  private final long period;
  private final long times;
  private final boolean endless;

  Repeat(Procedure<S> body, long times, boolean endless) {
    super(product(body.length(), times));
    if (body.length() == 0) {
      throw new IllegalArgumentException("a repeated procedure must take at least one round");
    }
    if (endless && times == 0) {
      throw tooLong();
    }
    this.body = body;
    this.period = body.length();
    this.times = times;
    this.endless = endless;
  }

  @Override
  long next(S state, long from) {
    if (times == 0) {
      return NEVER;
    }
    // A boundary between two passes belongs to the earlier one first.
    long pass = Math.max(0, from - 1) / (2 * period);
    long instant = body.next(state, from - 2 * period * pass);
    if (instant != NEVER) {
      return shifted(instant, period * pass);
    }
    // Later passes are all alike, so one of them tells for the rest.
    instant = body.next(state, 0);
    if (pass + 1 < times) {
      return shifted(instant, period * (pass + 1));
    }
    if (endless && instant != NEVER) {
      throw tooLong();
    }
    return NEVER;
  }

  @Override
  void computeAt(S state, long boundary) {
    long offset = boundary % period;
    if (offset == 0 && boundary > 0) {
      body.computeAt(state, period);
    }
    if (boundary < length()) {
      body.computeAt(state, offset);
    }
  }

  @Override
  @Nullable Message transmitAt(S state, long round) {
    return body.transmitAt(state, round % period);
  }

  @Override
  boolean hearAt(S state, long round, Station sender, Message message) {
    return body.hearAt(state, round % period, sender, message);
  }

  @Override
  List<String> namesAt(long round) {
    return body.namesAt(round % period).stream()
        .map(name -> name.replace("{}", Long.toString(round / period + 1)))
        .toList();
  }
}
