package org.sinrlab.engine.script;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.support.Supervisor;

/**
 * A running script, which the station sees as a source of {@link Step}s. The two take turns: the
 * station calls {@link #next}, and the script {@link #emit}. Subclasses say how the turn changes.
 */
abstract class Coroutine {
  /** Each finally block may call the radio once more. Beyond so many, the script will not end. */
  private static final int MOST_ENDINGS = 20;

  private @Nullable Runnable script;
  private @Nullable Step latest;
  private @Nullable Throwable failure;
  private volatile boolean finished;
  private volatile boolean ending;
  private int endings;

  /** Unwinds the stack of a script that is no longer wanted. */
  private static final class Ended extends Error {
    private static final long serialVersionUID = 1;

    Ended() {
      super("the run has ended", null, false, false);
    }
  }

  /** Lets the script go on until it pauses or ends. */
  abstract void resume();

  /** Called by the script, to wait for the next {@link #resume}. */
  abstract void pause();

  /** Tells whether the caller is the script, in its turn. */
  abstract boolean isInside();

  /** Returns the context as the script is to see it. */
  <C extends StationContext> C show(C context) {
    return context;
  }

  final void load(Runnable body) {
    script = body;
  }

  /** Returns the script's next step, or null if it has ended. Throws what the script throws. */
  @Nullable Step next() {
    resume();
    if (finished) {
      throwFailure();
      return null;
    }
    return latest;
  }

  /** Called by the script. It returns when the script may go on. */
  final void emit(Step step) {
    if (!isInside()) {
      throw new IllegalStateException("only a station's own script may use its radio");
    }
    if (!ending) {
      handOver(step);
    }
    if (ending) {
      unwind();
    }
  }

  void handOver(Step step) {
    latest = step;
    pause();
  }

  /** Unwinds the script, so that its finally blocks run and its stack is freed. */
  final void end() {
    if (!finished && !ending) {
      ending = true;
      resumeToEnd();
    }
  }

  void resumeToEnd() {
    resume();
  }

  final boolean isFinished() {
    return finished;
  }

  final boolean isEnding() {
    return ending;
  }

  /** Called by the script. One that catches every error is left paused for good. */
  final void unwind() {
    if (++endings > MOST_ENDINGS) {
      pause();
    }
    throw new Ended();
  }

  final void throwFailure() {
    if (failure != null) {
      throw Supervisor.unchecked(failure);
    }
  }

  /** Runs the whole script, on the stack that the subclass provides. */
  final void runScript() {
    try {
      Objects.requireNonNull(script).run();
    } catch (Throwable e) {
      failure = e;
    }
    script = null;
    finished = true;
  }
}
