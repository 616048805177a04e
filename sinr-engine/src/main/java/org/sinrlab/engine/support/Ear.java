package org.sinrlab.engine.support;

import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.model.Station;

/**
 * The filters that one station has open, with the conditions before them already tested. It holds
 * for as long as the station's state and its place in its program stay the same.
 */
public abstract class Ear {
  /** For subclasses. */
  protected Ear() {}

  /** Tells whether hearing this would run a listener. It changes nothing itself. */
  public abstract boolean accepts(Station sender, Message message);
}
