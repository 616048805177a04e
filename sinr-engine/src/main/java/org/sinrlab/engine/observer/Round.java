package org.sinrlab.engine.observer;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.sinrlab.engine.algorithm.Event;
import org.sinrlab.engine.algorithm.Feedback;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.fault.Faults;
import org.sinrlab.model.channel.Air;
import org.sinrlab.model.channel.Receptions;

/**
 * A round in which a station transmitted, reported or sensed a jammer, as seen from outside.
 * Immutable.
 */
public interface Round {
  /** Returns its number, from 1. */
  long number();

  /** Returns the transmissions, in order of station. */
  List<Transmission> transmissions();

  /** Returns the factor that the k-th transmitter chose for its power, or 1. */
  default double power(int k) {
    return 1;
  }

  /** Returns the indices, ascending, of the stations that were told this by their radios. */
  default IntStream told(Feedback feedback) {
    return IntStream.empty();
  }

  /**
   * Returns the jammers that transmitted, by their places in {@link Faults#jammers}. In {@link
   * #air} the k-th has the index n + k, after the n stations.
   */
  default List<Integer> jammers() {
    return List.of();
  }

  /** Tells whether a fault has switched the station with this index off, as a crash does. */
  default boolean isOff(int station) {
    return false;
  }

  /** Returns the receptions that the channel made and a fault then dropped. */
  default Receptions dropped() {
    return Receptions.NONE;
  }

  /** Returns what the algorithm says that it is doing, or nothing. */
  default String activity() {
    return "";
  }

  /** Returns who heard whom. */
  Receptions receptions();

  /** Asks the run's channel for this round's signals. It is empty if that cannot say. */
  default Optional<Air> air() {
    return Optional.empty();
  }

  /** Returns what stations reported, in the order in which they did. */
  List<Report> reports();

  /** Returns how many stations' parts of the goal were met when the round began. */
  default int doneBefore() {
    return 0;
  }

  /** Passes on each reported event of one type, with the reporter's index. */
  default <E extends Event> void forEachEvent(
      Class<E> type, BiConsumer<Integer, ? super E> action) {
    for (Report report : reports()) {
      if (type.isInstance(report.event())) {
        action.accept(report.station(), type.cast(report.event()));
      }
    }
  }

  /**
   * A message on the air.
   *
   * @param station the sender's index
   * @param message what it sent
   */
  record Transmission(int station, Message message) {}

  /**
   * An event and its origin.
   *
   * @param station the reporter's index
   * @param event what it reported
   */
  record Report(int station, Event event) {}
}
