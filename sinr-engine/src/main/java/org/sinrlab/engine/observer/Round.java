package org.sinrlab.engine.observer;

import java.util.List;
import org.sinrlab.engine.algorithm.Event;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.model.channel.Receptions;

/** A round in which a station transmitted or reported, as seen from outside. Immutable. */
public interface Round {
  /** Returns its number, from 1. */
  long number();

  /** Returns the transmissions, in order of station. */
  List<Transmission> transmissions();

  /** Returns who heard whom. */
  Receptions receptions();

  /** Returns what stations reported, in the order in which they did. */
  List<Report> reports();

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
