package org.sinrlab.engine.procedure;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;

/** See {@link Procedure#repeated} and {@link Procedure#thenForever}. */
final class RepeatedProcedure<S> extends Procedure<S> {
  private final Procedure<S> body;
  private final Procedure<S> actions;
  private final long period;
  private final long times;
  private final boolean endless;

  RepeatedProcedure(Procedure<S> body, long times, boolean endless) {
    super(product(body.length(), times), body.computes);
    if (body.length() == 0) {
      throw new IllegalArgumentException("a repeated procedure must take at least one round");
    }
    if (endless && times == 0) {
      throw tooLong();
    }
    this.body = body;
    this.actions = body.actions();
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
    long pass = quotient(Math.max(0, from - 1), 2 * period);
    long instant = actions.next(state, from - 2 * period * pass);
    if (instant != NEVER) {
      return shifted(instant, period * pass);
    }
    // Later passes are all alike, so one of them tells for the rest.
    instant = actions.next(state, 0);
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
      actions.computeAt(state, period);
    }
    if (boundary < length()) {
      actions.computeAt(state, offset);
    }
  }

  @Override
  @Nullable Message transmitAt(S state, long round) {
    return actions.transmitAt(state, round % period);
  }

  @Override
  @Nullable Function<? super S, ? extends Message> speechAt(long round) {
    return actions.speechAt(round % period);
  }

  @Override
  @Nullable Hearing<S> hearingAt(long round) {
    return body.hearingAt(round % period);
  }

  @Override
  long nextListening(S state, long from, long limit) {
    long start = from - from % period;
    long round = nextListeningAt(body, start, state, from, limit);
    // Later passes are all alike, so one of them tells for the rest.
    return round != NEVER ? round : nextListeningAt(body, start + period, state, from, limit);
  }

  @Override
  long sameHearingFor(long round) {
    return body.sameHearingFor(round % period);
  }

  @Override
  List<String> namesAt(long round) {
    return body.namesAt(round % period).stream()
        .map(name -> name.replace("{}", Long.toString(round / period + 1)))
        .toList();
  }
}
