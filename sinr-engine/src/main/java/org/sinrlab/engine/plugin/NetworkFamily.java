package org.sinrlab.engine.plugin;

import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;

/** A generator of networks. */
public interface NetworkFamily extends Plugin {
  /**
   * Generates a connected network. The same input must give the same network.
   *
   * @param physics the physics that the network is to have; its range is 1
   */
  Network generate(Arguments arguments, Physics physics, long seed);
}
