package org.sinrlab.lowerbounds.rules;

import org.sinrlab.engine.Scenario;

/**
 * A run in which an algorithm was seen to break a rule of the model.
 *
 * @param reason a clause for people
 * @param scenario the usual run, from which a changed one that should be the same differs
 * @param station the ID of the station that differs first
 * @param crashed whether the usual run crashed instead, so that nothing could be compared
 */
public record Breach(String reason, Scenario scenario, long station, boolean crashed) {}
