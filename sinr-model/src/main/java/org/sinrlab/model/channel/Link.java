package org.sinrlab.model.channel;

/**
 * A transmission and the station that is meant to get it.
 *
 * @param sender a station's index
 * @param receiver another station's index
 */
public record Link(int sender, int receiver) {}
