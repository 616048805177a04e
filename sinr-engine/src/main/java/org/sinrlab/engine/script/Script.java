package org.sinrlab.engine.script;

import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.procedure.Procedure;

/**
 * What one station does, written top to bottom. Each call on its {@link Radio} takes rounds, and
 * returns when they have passed. The station stops when the script ends.
 *
 * <p>Scripts take turns with the engine, so a run is deterministic, and rounds in which all wait
 * are skipped. On Java 21 and later they need no thread, if the JVM has the option {@code
 * --add-exports java.base/jdk.internal.vm=ALL-UNNAMED}. Otherwise each script that waits holds a
 * thread, which is far slower than a {@link Protocol} or a {@link Procedure}. The run is the same
 * either way.
 *
 * @param <C> what a station knows of itself and its surroundings
 */
@FunctionalInterface
public interface Script<C extends StationContext> {
  /**
   * Returns the plan in which every station follows this script. On threads, such a script may run
   * ahead through calls that need no answer. The engine sees nothing of that before its round, but
   * what the script prints, or does to shared objects, happens early.
   */
  static <C extends StationContext> Plan<C> of(Script<C> script) {
    return context -> {
      Protocol station = script.runOn(context);
      return station instanceof ScriptedStation<?> alone ? alone.at(Pace.FREE) : station;
    };
  }

  /** Runs one station from the moment it wakes. It must keep its state in local variables. */
  void run(C station, Radio radio);

  /**
   * Returns a station that follows this script, for a {@link Plan#start} of your own. It never runs
   * ahead, so a protocol around it may share its coins and variables.
   */
  default Protocol runOn(C context) {
    return new ScriptedStation<>(this, context);
  }
}
