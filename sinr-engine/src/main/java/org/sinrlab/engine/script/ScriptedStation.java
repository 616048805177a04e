package org.sinrlab.engine.script;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Feedback;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.support.ThreadHolder;
import org.sinrlab.model.Station;

/** The engine's side of a station. It carries out a script's {@link Step}s as a protocol. */
final class ScriptedStation<C extends StationContext> implements Protocol {
  /** Stands for the step of a script that has ended. */
  private static final Step OVER = new Step.Sleep(1, NEVER);

  private final Script<C> script;
  private final C context;
  private Function<StationContext, Coroutine> pace = Pace.IN_STEP;
  private @Nullable Heard wokenBy;

  /** Null until the script starts. */
  private @Nullable Coroutine steps;

  private Step step = OVER;

  /** The round in which the step transmits, or else the first round after it. */
  private long due = NEVER;

  ScriptedStation(Script<C> script, C context) {
    this.script = script;
    this.context = context;
    context.atEnd(new Release());
  }

  /** Chooses how the script is run, before it starts. */
  ScriptedStation<C> at(Function<StationContext, Coroutine> chosen) {
    pace = chosen;
    return this;
  }

  @Override
  public long nextAction(long from) {
    if (steps == null) {
      start(from);
    }
    return due;
  }

  @Override
  public @Nullable Message act(long round) {
    if (nextAction(round) == round && step.message() == null) {
      advance();
    }
    Message message = due == round ? step.message() : null;
    if (message != null) {
      advance();
    }
    return message;
  }

  @Override
  public void hear(long round, Station sender, Message message) {
    if (steps == null) {
      wokenBy = new Heard(round, sender, message);
    } else if (message instanceof Feedback feedback
        ? step.feel(feedback)
        : step.hear(round, sender, message)) {
      step.endAfter(round);
      advance();
    }
  }

  private void start(long round) {
    Coroutine started = pace.apply(context);
    C shown = started.show(context);
    Radio radio = new ScriptRadio(started, round, wokenBy);
    started.load(() -> script.run(shown, radio));
    steps = started;
    advance();
  }

  private void advance() {
    double threshold = step.threshold();
    Step next = steps == null ? null : steps.next();
    step = next == null ? OVER : next;
    due = step.message() == null ? step.end() : step.end() - 1;
    if (step.threshold() != threshold) {
      context.sense(step.threshold());
    }
  }

  private final class Release implements ThreadHolder {
    @Override
    public void run() {
      if (steps != null) {
        steps.end();
      }
    }

    @Override
    public boolean holdsThread() {
      return steps instanceof ThreadCoroutine onThread && !onThread.isFinished();
    }
  }
}
