package org.sinrlab.adhoc;

import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Station;

/** A station that always knows when it next transmits, and takes no notice of what it hears. */
final class Timer implements Protocol {
  private static final long UNSET = 0;

  private final LongUnaryOperator first;
  private final LongUnaryOperator following;
  private long next;

  /**
   * Creates the station. The source first transmits in round 1.
   *
   * @param first its first transmission, from the round in which it was informed
   * @param following its next transmission or NEVER, from the round of the last
   */
  Timer(StationContext context, LongUnaryOperator first, LongUnaryOperator following) {
    this.first = first;
    this.following = following;
    next = context.isSource() ? 1 : UNSET;
  }

  @Override
  public long nextAction(long from) {
    return next;
  }

  @Override
  public @Nullable Message act(long round) {
    if (round != next) {
      return null;
    }
    next = following.applyAsLong(round);
    return Message.PLAIN;
  }

  @Override
  public void hear(long round, Station sender, Message message) {
    if (next == UNSET) {
      next = first.applyAsLong(round);
    }
  }

  /** Returns a later round, checking for overflow. */
  static long after(long round, long wait) {
    if (wait >= NEVER - round) {
      throw new InputException(
          "the schedule would pass round 2^63; choose a smaller ID space or a larger probability");
    }
    return round + wait;
  }
}
