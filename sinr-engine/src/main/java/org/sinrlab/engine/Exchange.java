package org.sinrlab.engine;

import org.jspecify.annotations.Nullable;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.channel.Transmitters;

/**
 * What went over the air in one round. The arrays of stations are ascending, and none is changed.
 *
 * @param transmitters the stations that transmitted
 * @param powers the factor that each chose, or null if all are 1
 * @param receptions who heard whom
 * @param busy the listeners whose signals reached their thresholds
 * @param acknowledged the transmitters that asked whether they were decoded, and were
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and no array leaves the package.
record Exchange(
    int[] transmitters,
    double @Nullable [] powers,
    Receptions receptions,
    int[] busy,
    int[] acknowledged) {
  static final int[] NOBODY = {};
  static final Exchange SILENCE = new Exchange(NOBODY, null, Receptions.NONE, NOBODY, NOBODY);

  static Transmitters onAir(int[] transmitters, double @Nullable [] powers) {
    return powers == null ? Transmitters.of(transmitters) : Transmitters.of(transmitters, powers);
  }
}
