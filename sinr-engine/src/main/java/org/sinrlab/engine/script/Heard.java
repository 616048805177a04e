package org.sinrlab.engine.script;

import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.model.Station;

/**
 * A message that a station decoded.
 *
 * @param round when it did
 * @param sender who sent it
 * @param message what was sent
 */
public record Heard(long round, Station sender, Message message) {}
