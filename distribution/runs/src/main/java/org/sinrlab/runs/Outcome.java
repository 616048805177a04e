package org.sinrlab.runs;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Result;
import org.sinrlab.lowerbounds.Attack;
import org.sinrlab.lowerbounds.Trials;

/** What came of a {@link Run}. */
public sealed interface Outcome {
  /** Returns the run itself, the replay on an adversary's network, or the slowest trial. */
  Result result();

  /** Tells whether the goal was met, every check held, and an adversary kept its promises. */
  boolean isSuccess();

  /** Returns the JSON fields, in a map that the caller may change. */
  Map<String, @Nullable Object> fields();

  /** An ordinary run. */
  record Plain(Result result) implements Outcome {
    @Override
    public boolean isSuccess() {
      return result.isSuccess();
    }

    @Override
    public Map<String, @Nullable Object> fields() {
      return result.fields();
    }
  }

  /** An adversary's attack on a deterministic algorithm. */
  record Attacked(Attack attack) implements Outcome {
    @Override
    public Result result() {
      return attack.result();
    }

    @Override
    public boolean isSuccess() {
      return attack.isSuccess();
    }

    @Override
    public Map<String, @Nullable Object> fields() {
      return attack.fields();
    }
  }

  /** Runs of a randomized algorithm on random fans. */
  record Sampled(Trials trials) implements Outcome {
    @Override
    public Result result() {
      return trials.slowest();
    }

    @Override
    public boolean isSuccess() {
      return trials.isSuccess();
    }

    @Override
    public Map<String, @Nullable Object> fields() {
      return trials.fields();
    }
  }
}
