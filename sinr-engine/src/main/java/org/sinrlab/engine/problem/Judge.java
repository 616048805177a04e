package org.sinrlab.engine.problem;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Network;

/**
 * Decides from outside whether one run has met a problem's goal. It sees who heard what, and what
 * the stations {@linkplain StationContext#output put out}. No station sees it.
 *
 * <p>The goal has a part for each station, and a judge marks a station as done when its part is
 * met. The run's {@code rounds} is the last round so marked.
 */
public abstract class Judge {
  private final long[] doneAt;

  /** Judges ask this for every reception, so it is kept small enough for the processor's cache. */
  private final long[] isDone;

  private final Survivors survivors;
  private int done;

  /** How many survivors are not done. */
  private int awaited;

  /** Creates a judge for which no station of this network is done yet. */
  protected Judge(Network network) {
    this(Survivors.all(network));
  }

  /** Creates a judge that waits only for these stations, none of which is done yet. */
  protected Judge(Survivors survivors) {
    Network network = survivors.network();
    this.survivors = survivors;
    awaited = survivors.remaining().size();
    doneAt = new long[network.size()];
    isDone = new long[network.size() / Long.SIZE + 1];
  }

  /** Returns what the station with this index is given at the start. It must be immutable. */
  public Optional<Object> input(int station) {
    return Optional.empty();
  }

  /**
   * Returns the one station for which this one's transmissions are meant, if the problem names one.
   * That one then decides on an acknowledgement, and otherwise all the neighbours do.
   */
  public OptionalInt addressee(int station) {
    return OptionalInt.empty();
  }

  /** Called after each round in which a station transmitted, reported or put something out. */
  public abstract void onRound(Round round);

  /** Called if the run comes to where no station will act again, so that no output can change. */
  public void onQuiet() {}

  /**
   * Tells whether the goal is met for good, which ends the run. By default: all survivors are done.
   */
  public boolean isMet() {
    return awaited == 0;
  }

  /** Tells whether the goal has a part for a station. By default it has for each survivor. */
  public boolean concerns(int station) {
    return survivors.contains(station);
  }

  /** Says what is missing from a goal that is not met, the most telling first. */
  public abstract Stream<Miss> misses();

  /** Returns further figures for the result, by name, such as the number of colours. */
  public Map<String, Number> figures() {
    return Map.of();
  }

  /** Returns the round since which the station with this index is done, if it is. */
  public final OptionalLong doneAt(int station) {
    return isDone(station) ? OptionalLong.of(doneAt[station]) : OptionalLong.empty();
  }

  /** Returns how many stations are done. */
  public final int done() {
    return done;
  }

  /** Tells whether the station with this index is done. */
  protected final boolean isDone(int station) {
    return (isDone[station >> 6] & (1L << station)) != 0;
  }

  /** Notes that a station's part is met since this round; 0 if it is met from the start. */
  protected final void markDone(int station, long round) {
    if (round < 0) {
      throw new IllegalArgumentException("a station cannot be done in round " + round);
    }
    count(station, isDone(station) ? 0 : 1);
    doneAt[station] = round;
    isDone[station >> 6] |= 1L << station;
  }

  /** Notes that a station's part is not met, even if it was before. */
  protected final void markOpen(int station) {
    count(station, isDone(station) ? -1 : 0);
    isDone[station >> 6] &= ~(1L << station);
  }

  /** Returns the indices of the survivors that are not done, ascending. */
  protected final IntStream open() {
    return IntStream.range(0, doneAt.length)
        .filter(station -> !isDone(station) && survivors.contains(station));
  }

  private void count(int station, int change) {
    done += change;
    awaited -= survivors.contains(station) ? change : 0;
  }
}
