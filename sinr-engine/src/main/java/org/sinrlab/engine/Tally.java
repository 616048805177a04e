package org.sinrlab.engine;

import org.sinrlab.engine.algorithm.Protocol;

/**
 * What the round loop counted.
 *
 * @param informedAt by index: 0 for the source, -1 for a station that heard nothing
 * @param lastTransmission 0 if there was none
 * @param pending the next round in which a station would have acted, or {@link Protocol#NEVER}
 */
@SuppressWarnings(
    "ArrayRecordComponent") // Never compared, and the array does not leave the package.
record Tally(
    long[] informedAt,
    boolean complete,
    long transmissions,
    long lastTransmission,
    long pending,
    String fingerprint) {}
