package org.sinrlab.engine.fault;

import java.util.List;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;

/** What a fault does to one run. Override what it changes. Stations are named by index. */
public interface Effect {
  /**
   * Returns the first round in which a station neither acts nor hears, or {@link Protocol#NEVER}.
   * The source is spared whatever this says.
   */
  default long crashRound(int station) {
    return Protocol.NEVER;
  }

  /** Tells whether a message that the channel has carried is lost after all. */
  default boolean drops(long round, int sender, int receiver) {
    return false;
  }

  /** Returns the transmitters that it adds. */
  default List<Jammer> jammers() {
    return List.of();
  }

  /** Returns the place that a station believes, and tells others, instead of the given one. */
  default Point believedPosition(int station, Point position) {
    return position;
  }

  /** Returns the physics that stations are told instead of the given one. The range stays true. */
  default Physics believedPhysics(Physics physics) {
    return physics;
  }

  /**
   * Returns by how many rounds a station's count lags behind the true one. Until its count reaches
   * 1, it is switched off.
   */
  default long clockLag(int station) {
    return 0;
  }
}
