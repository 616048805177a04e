package org.sinrlab.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.channel.Receptions;

/**
 * What went over the air in one round. The arrays of stations are ascending, and none is changed.
 *
 * @param transmitters the stations that transmitted
 * @param powers the factor that each chose, or null if all are 1
 * @param receptions who heard whom
 * @param busy the listeners whose signals reached their thresholds
 * @param acknowledged the transmitters that asked whether they were decoded, and were
 * @param jammers those that transmitted, by their places in the run's list
 * @param dropped the receptions that a fault took away
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and no array leaves the package.
record Exchange(
    int[] transmitters,
    double @Nullable [] powers,
    Receptions receptions,
    int[] busy,
    int[] acknowledged,
    List<Integer> jammers,
    Receptions dropped) {
  static final int[] NOBODY = {};
  static final Exchange SILENCE =
      new Exchange(NOBODY, null, Receptions.NONE, NOBODY, NOBODY, List.of(), Receptions.NONE);

  /** Tells whether no station took part. */
  boolean isSilent() {
    return transmitters.length == 0 && busy.length == 0;
  }
}
