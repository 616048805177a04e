package org.sinrlab.engine.script;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.function.Supplier;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.StationContext;

/** The ways in which a script can be run. */
enum Way {
  THREAD(ThreadCoroutine::new),
  RUNNING_AHEAD(RunAheadCoroutine::new),
  CONTINUATION(ContinuationCoroutine::new);

  private final Supplier<Coroutine> coroutine;

  Way(Supplier<Coroutine> coroutine) {
    this.coroutine = coroutine;
  }

  /** Skips the test if this JVM does not offer the way. */
  Plan<StationContext> plan(Script<StationContext> script) {
    assumeTrue(this != CONTINUATION || ContinuationCoroutine.isAvailable());
    return context -> new ScriptedStation<>(script, context).at(any -> coroutine.get());
  }
}
