package org.sinrlab.local;

import static org.sinrlab.engine.procedure.Procedure.sequence;

import java.util.function.Predicate;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.procedure.Procedure;
import org.sinrlab.model.grid.Box;
import org.sinrlab.model.grid.Direction;

/**
 * Carries the message from each active box to all of the box in one direction, in 2d² rounds. In
 * the turn of its class, a box's chosen station transmits. Of the stations that hear it in the box
 * beyond, the one that dominates repeats the message for the rest.
 */
final class Handover {
  /** A message for the stations of the sender's own box. */
  static final Message RELAY = new Relay();

  private record Relay() implements Message {}

  private record Offer() implements Message {}

  private Handover() {}

  /** Returns the round of a handover, from 0, in which this box would make its offer. */
  static long offerRound(Box box, int d) {
    return 2 * box.dilutionClass(d);
  }

  /** Returns the round of a handover, from 0, in which this box would relay an offer. */
  static long relayRound(Box box, Direction direction, int d) {
    return offerRound(box.minus(direction), d) + 1;
  }

  /**
   * Returns the handover under d-dilution of the pivotal grid.
   *
   * @param chosen true for at most one active station of a box, which is connected in this
   *     direction
   */
  static <S extends BoxStation> Procedure<S> toward(
      Direction direction, int d, Predicate<S> chosen) {
    Procedure<S> offer =
        Procedure.<S>transmit(self -> new Offer())
            .onlyWhile(self -> self.isActive() && chosen.test(self))
            .onHearing(
                BoxStation::isAsleep,
                Offer.class,
                (self, sender, message) ->
                    self.boxOf(sender).plus(direction).equals(self.box)
                        && self.dominatesBox(sender),
                (self, sender, message) -> self.relaying = true);
    Procedure<S> relay =
        sequence(
                Procedure.<S>transmit(self -> RELAY),
                Procedure.<S>compute(self -> self.relaying = false))
            .onlyWhile(self -> self.relaying);
    return sequence(offer.named("handover"), relay.named("relay"))
        .inTurns(
            (long) d * d,
            self ->
                self.isActive()
                    ? self.box.dilutionClass(d)
                    : self.box.minus(direction).dilutionClass(d));
  }
}
