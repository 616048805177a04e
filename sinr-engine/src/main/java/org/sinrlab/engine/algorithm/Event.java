package org.sinrlab.engine.algorithm;

/** An immutable note from a station to the observers, such as a change of state. */
public interface Event {}
