package org.sinrlab.engine;

import org.sinrlab.engine.fault.Faults;
import org.sinrlab.model.channel.Receptions;

/** Takes from a channel's receptions those that the faults of a run prevent. */
final class FaultFilter {
  private final Faults faults;
  private final int stations;
  private final Receptions.Builder kept = new Receptions.Builder();
  private final Receptions.Builder dropped = new Receptions.Builder();
  private int[] receivers = {};
  private int[] senders = {};

  FaultFilter(Faults faults, int stations) {
    this.faults = faults;
    this.stations = stations;
  }

  /** Returns the receptions between stations that are on, less those that are dropped. */
  Receptions pass(long round, Receptions carried) {
    if (receivers.length < carried.size()) {
      receivers = new int[2 * carried.size()];
      senders = new int[receivers.length];
    }
    carried.copyTo(receivers, senders);
    for (int k = 0; k < carried.size(); k++) {
      if (senders[k] < stations && receivers[k] < stations && faults.isOn(receivers[k], round)) {
        (faults.drops(round, senders[k], receivers[k]) ? dropped : kept)
            .add(receivers[k], senders[k]);
      }
    }
    return kept.build();
  }

  /** Returns and forgets those that were dropped. */
  Receptions takeDropped() {
    return dropped.build();
  }
}
