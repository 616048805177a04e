package org.sinrlab.engine;

import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.fault.Faults;

/**
 * What the round loop counted. The arrays are by station.
 *
 * @param wokeAt -1 for a station that never woke
 * @param sent each station's transmissions
 * @param outputs each station's last output
 * @param lastStart the last round for which the wake-up had set a start; {@link Protocol#NEVER} if
 *     it left a station to be woken by others
 * @param lastTransmission 0 if there was none
 * @param pending the next round in which a station would have acted, or {@link Protocol#NEVER}
 * @param faults those that the run met
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and no array leaves the package.
record Tally(
    long[] wokeAt,
    long[] sent,
    @Nullable Object[] outputs,
    long lastStart,
    long lastTransmission,
    long pending,
    Faults faults,
    String fingerprint) {}
