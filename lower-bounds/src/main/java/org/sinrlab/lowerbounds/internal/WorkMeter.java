package org.sinrlab.lowerbounds.internal;

import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Interceptor;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.model.Station;

/**
 * Counts the actions and receptions of one run's stations, and ends the run when they are too many.
 * Unlike a clock, that gives the same answer every time.
 */
public final class WorkMeter implements Interceptor {
  /** A run that ends before this much work is never asked for its last round. */
  private static final long SHORT_RUN = 2000;

  private final long limit;
  private long work;
  private long round;
  private final ToLongFunction<Plan<?>> lastRound;
  private long deadline = Long.MAX_VALUE;
  private @Nullable Plan<?> plan;

  /** Ends a run that has used up its work. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Exhausted() {
      super(null, null, false, false);
    }
  }

  /** Creates a meter that allows this much work. */
  public WorkMeter(long limit) {
    this(limit, plan -> Long.MAX_VALUE);
  }

  /** Creates one that also ends a long run after a round that follows from the plan. */
  public WorkMeter(long limit, ToLongFunction<Plan<?>> lastRound) {
    this.limit = limit;
    this.lastRound = lastRound;
  }

  @Override
  public void onPlan(Plan<?> value) {
    plan = value;
  }

  private boolean isOverdue() {
    if (plan != null && work > SHORT_RUN) {
      deadline = lastRound.applyAsLong(plan);
      plan = null;
    }
    return round > deadline;
  }

  /** Returns the actions and receptions so far. */
  public long work() {
    return work;
  }

  /** Returns the latest round in which a station acted, or 0. */
  public long round() {
    return round;
  }

  @Override
  public Protocol start(StationContext context, Function<StationContext, Protocol> real) {
    Protocol station = real.apply(context);
    return new Protocol() {
      @Override
      public long nextAction(long from) {
        return station.nextAction(from);
      }

      @Override
      public @Nullable Message act(long now) {
        round = now;
        if (++work > limit || isOverdue()) {
          throw new Exhausted();
        }
        return station.act(now);
      }

      @Override
      public void hear(long now, Station sender, Message message) {
        work++;
        station.hear(now, sender, message);
      }
    };
  }
}
