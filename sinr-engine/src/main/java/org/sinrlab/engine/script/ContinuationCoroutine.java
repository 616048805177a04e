package org.sinrlab.engine.script;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.ResourceLimitException;
import org.sinrlab.engine.support.Supervisor;

/**
 * Runs a script on the engine's own thread, and keeps its stack on the heap while it waits. It uses
 * the continuations beneath the JDK's virtual threads, which need Java 21 and {@code --add-exports
 * java.base/jdk.internal.vm=ALL-UNNAMED}.
 */
final class ContinuationCoroutine extends Coroutine {
  private static final @Nullable Jdk JDK = Jdk.find();

  private @Nullable Object continuation;
  private @Nullable Thread runningOn;

  /** The JDK's class, by name. The compiler treats the fields of a record as constants. */
  private record Jdk(MethodHandle create, MethodHandle run, MethodHandle suspend) {
    static @Nullable Jdk find() {
      if (Runtime.version().feature() < 21) {
        return null;
      }
      try {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        Class<?> type = Class.forName("jdk.internal.vm.Continuation");
        Class<?> scopeType = Class.forName("jdk.internal.vm.ContinuationScope");
        Object scope = scopeType.getConstructor(String.class).newInstance("script");
        return new Jdk(
            lookup
                .unreflectConstructor(type.getConstructor(scopeType, Runnable.class))
                .bindTo(scope)
                .asType(MethodType.methodType(Object.class, Runnable.class)),
            lookup
                .unreflect(type.getMethod("run"))
                .asType(MethodType.methodType(void.class, Object.class)),
            lookup
                .unreflect(type.getMethod("yield", scopeType))
                .bindTo(scope)
                .asType(MethodType.methodType(void.class)));
      } catch (ReflectiveOperationException | LinkageError notOffered) {
        return null;
      }
    }
  }

  /** A virtual thread is a continuation already, and the JDK does not promise that they nest. */
  static boolean isAvailable() {
    return JDK != null && !Thread.currentThread().getClass().getName().endsWith("VirtualThread");
  }

  @Override
  void resume() {
    Jdk jdk = Objects.requireNonNull(JDK);
    runningOn = Thread.currentThread();
    try {
      if (continuation == null) {
        continuation = (Object) jdk.create.invokeExact((Runnable) this::runScript);
      }
      jdk.run.invokeExact(continuation);
    } catch (Throwable e) {
      throw Supervisor.unchecked(e);
    } finally {
      runningOn = null;
    }
  }

  @Override
  void pause() {
    try {
      Objects.requireNonNull(JDK).suspend.invokeExact();
    } catch (IllegalStateException pinned) {
      throw new ResourceLimitException(
          "this Java cannot suspend a script in a synchronized block or a class initializer; set SINR_JAVA_OPTS=-Dsinr.scripts=threads",
          pinned);
    } catch (Throwable e) {
      throw Supervisor.unchecked(e);
    }
  }

  @Override
  boolean isInside() {
    return Thread.currentThread().equals(runningOn);
  }
}
