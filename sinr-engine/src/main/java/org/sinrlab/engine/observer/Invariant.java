package org.sinrlab.engine.observer;

import org.sinrlab.model.Network;

/** A property that an algorithm's proof claims, verified from outside while it runs. */
public interface Invariant {
  /** Returns a short name for reports. */
  String name();

  /** Returns a fresh observer that puts each instance of the property to {@code audit}. */
  Observer watch(Network network, Audit audit);
}
