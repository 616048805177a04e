package org.sinrlab.engine.procedure;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;

/** See {@link Procedure#compute}. */
final class ComputeStep<S> extends Procedure<S> {
  private final Consumer<? super S> step;

  ComputeStep(Consumer<? super S> step) {
    super(0, true);
    this.step = step;
  }

  @Override
  long next(S state, long from) {
    return from == 0 ? 0 : NEVER;
  }

  @Override
  void computeAt(S state, long boundary) {
    step.accept(state);
  }

  @Override
  @Nullable Message transmitAt(S state, long round) {
    return null;
  }
}
