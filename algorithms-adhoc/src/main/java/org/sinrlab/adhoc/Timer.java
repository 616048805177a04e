package org.sinrlab.adhoc;

import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.problem.Broadcast;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Station;

/** A station that always knows when it next transmits, and takes no notice of what it hears. */
final class Timer implements Protocol {
  private static final long UNSET = 0;

  private final boolean inBroadcast;
  private final boolean isSource;
  private final LongUnaryOperator first;
  private final LongUnaryOperator following;
  private long next = UNSET;

  /**
   * Creates the station. In a broadcast the source transmits as soon as it starts, and the others
   * begin when they are informed. In any other problem, all begin when they wake.
   *
   * @param first its first transmission, from the round after which it begins
   * @param following its next transmission or NEVER, from the round of the last
   */
  Timer(
      Problem problem,
      StationContext context,
      LongUnaryOperator first,
      LongUnaryOperator following) {
    this.first = first;
    this.following = following;
    inBroadcast = problem instanceof Broadcast;
    isSource = context.isSource();
  }

  @Override
  public long nextAction(long from) {
    if (next == UNSET && !inBroadcast) {
      next = first.applyAsLong(from - 1);
    } else if (next == UNSET && isSource) {
      next = from;
    }
    return next == UNSET ? NEVER : next;
  }

  @Override
  public @Nullable Message act(long round) {
    if (round != nextAction(round)) {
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
