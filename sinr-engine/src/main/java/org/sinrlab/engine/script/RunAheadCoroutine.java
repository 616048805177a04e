package org.sinrlab.engine.script;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.support.Supervisor;

/**
 * Lets a script on a thread run ahead through steps that need no answer. That saves changes of
 * thread, and a script that reaches its end so frees its thread at once.
 *
 * <p>Its steps, what it tells its context, and its failure wait in a backlog, and reach the engine
 * just when they would have otherwise. Once the script hands out an object that it could still
 * change, it keeps in step.
 */
final class RunAheadCoroutine extends ThreadCoroutine {
  private static final int MOST_AHEAD = 1000;

  /** Each entry is a {@link Step} or a {@link Call}. */
  private final Queue<Object> backlog = new ConcurrentLinkedQueue<>();

  /** The script's: how many entries it has made since it last waited for the engine. */
  private int ahead;

  private boolean keepsInStep;

  /** The engine's: whether it has gone on while the script, far ahead, is still computing. */
  private boolean leftBehind;

  @SuppressWarnings("ArrayRecordComponent") // Calls are never compared.
  private record Call(StationContext context, Method method, Object @Nullable [] arguments) {
    @Nullable Object make() {
      try {
        return method.invoke(context, arguments);
      } catch (InvocationTargetException e) {
        throw Supervisor.unchecked(e.getCause() == null ? e : e.getCause());
      } catch (IllegalAccessException e) {
        throw new LinkageError("the methods of a context are public", e);
      }
    }
  }

  /** A script may know a user's own context by its class, and then no proxy can take its place. */
  static boolean canStandBefore(StationContext context) {
    return context.getClass().getName().startsWith("org.sinrlab.");
  }

  @Override
  @SuppressWarnings("unchecked") // See canStandBefore.
  <C extends StationContext> C show(C context) {
    Class<?> type = context instanceof LocalContext ? LocalContext.class : StationContext.class;
    return (C)
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                method.getName().equals("equals")
                    ? Boolean.valueOf(proxy == arguments[0])
                    : pass(new Call(context, method, arguments)));
  }

  @Override
  @Nullable Step next() {
    while (true) {
      Object entry = backlog.poll();
      if (entry instanceof Step step) {
        return step;
      } else if (entry instanceof Call call) {
        call.make();
      } else if (leftBehind) {
        leftBehind = !awaitTurn(PATIENCE_NANOS);
      } else if (isFinished()) {
        throwFailure();
        return null;
      } else {
        giveTurn();
        // An endless loop in a round that the run may never reach must not hold it up.
        leftBehind = !awaitTurn(PATIENCE_NANOS);
      }
    }
  }

  @Override
  void handOver(Step step) {
    Message message = step.message();
    keepsInStep |= message != null && !Immutables.isDeeplyImmutable(message);
    backlog.add(step);
    if (++ahead >= MOST_AHEAD
        || keepsInStep
        || step.needsAnswer()
        || step.end() == Protocol.NEVER) {
      catchUp();
    }
  }

  /** What a context answers does not depend on the round. What it is told has to wait. */
  private @Nullable Object pass(Call call) {
    if (call.method.getReturnType() != void.class) {
      return call.make();
    }
    keepsInStep |=
        call.arguments != null
            && !Arrays.stream(call.arguments).allMatch(Immutables::isDeeplyImmutable);
    if (ahead > 0 && !keepsInStep && ahead < MOST_AHEAD) {
      ahead++;
      backlog.add(call);
      return null;
    }
    if (ahead > 0 && isInside()) {
      catchUp();
      if (isEnding()) {
        unwind();
      }
    }
    return call.make();
  }

  private void catchUp() {
    ahead = 0;
    pause();
  }
}
