package org.sinrlab.lowerbounds;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.sinrlab.engine.Result;
import org.sinrlab.model.Station;

/**
 * The stations of one gadget.
 *
 * @param bridges the middle stations that are in range of the exit
 */
record GadgetLayout(Station entry, List<Station> middle, List<Station> bridges, Station exit) {
  /** Returns the round in which a run informed the first middle station, if it did. */
  OptionalLong enteredAt(Result result) {
    return middle.stream().flatMapToLong(station -> informedAt(result, station).stream()).min();
  }

  /** Returns the round in which a run informed the exit, if it did. */
  OptionalLong leftAt(Result result) {
    return informedAt(result, exit);
  }

  /** Returns how long this gadget held a run. */
  Gadget outcome(Result result, long promisedDelay) {
    long entered = enteredAt(result).orElse(0);
    return new Gadget(
        Stream.concat(middle.stream(), Stream.of(exit)).map(Station::id).toList(),
        promisedDelay,
        leftAt(result).stream().map(left -> left - entered).findAny());
  }

  private static OptionalLong informedAt(Result result, Station station) {
    return result.informedAt(Chain.index(result.scenario().network(), station));
  }
}
