package org.sinrlab.engine.script;

import java.util.List;

/**
 * What came of listening with carrier sensing.
 *
 * @param busy whether the signals reached the threshold, which was then in the last round
 * @param heard the messages that were decoded meanwhile, in order
 */
public record Sensed(boolean busy, List<Heard> heard) {}
