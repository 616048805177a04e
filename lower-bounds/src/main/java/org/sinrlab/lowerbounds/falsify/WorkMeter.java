package org.sinrlab.lowerbounds.falsify;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Interceptor;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.model.Station;

/**
 * Counts the actions and receptions of one run's stations, and ends the run when they are too many.
 * Unlike a clock, that gives the same answer every time.
 */
final class WorkMeter implements Interceptor {
  private final long limit;
  private long work;
  private long round;

  /** Ends a run that has used up its work. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Exhausted() {
      super(null, null, false, false);
    }
  }

  WorkMeter(long limit) {
    this.limit = limit;
  }

  long work() {
    return work;
  }

  /** Returns the latest round in which a station acted, or 0. */
  long round() {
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
        if (++work > limit) {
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
