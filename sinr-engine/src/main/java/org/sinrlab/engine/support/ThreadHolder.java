package org.sinrlab.engine.support;

/** What a station gives to its context's {@code atEnd}, if running it may free a thread. */
public interface ThreadHolder extends Runnable {
  /** Tells whether the station holds a thread now. */
  boolean holdsThread();
}
