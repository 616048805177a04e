package org.sinrlab.engine.script;

import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.procedure.Procedure;

/**
 * What one station does, written top to bottom. Each call on its {@link Radio} takes rounds, and
 * returns when they have passed. The station stops when the script ends.
 *
 * <p>Every awake station has a thread of its own, but only one thread runs at any moment, in the
 * engine's order. So a run is deterministic, and rounds in which all wait are skipped. Handing over
 * to a thread costs some microseconds, and the system limits the threads to some tens of thousands.
 * A {@link Protocol} or a {@link Procedure} has neither cost.
 *
 * @param <C> what a station knows of itself and its surroundings
 */
@FunctionalInterface
public interface Script<C extends StationContext> {
  /** Returns the plan in which every station follows this script. */
  static <C extends StationContext> Plan<C> of(Script<C> script) {
    return script::runOn;
  }

  /** Runs one station from the moment it wakes. It must keep its state in local variables. */
  void run(C station, Radio radio);

  /** Returns a station that follows this script, for a {@link Plan#start} of your own. */
  default Protocol runOn(C context) {
    ScriptedStation station = new ScriptedStation(radio -> run(context, radio));
    context.atEnd(station::end);
    return station;
  }
}
