package org.sinrlab.engine.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Feedback;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.model.Station;

/**
 * One call on the radio. {@link ScriptRadio} makes it, and {@link ScriptedStation} carries it out
 * and leaves the answer in it. Unless a subclass says more, it lets its rounds pass in silence.
 */
abstract class Step {
  private long end;

  Step(long begin, long rounds) {
    end = rounds >= Protocol.NEVER - begin ? Protocol.NEVER : begin + rounds;
  }

  /** Returns the round in which the next call begins, or {@link Protocol#NEVER}. */
  final long end() {
    return end;
  }

  final void endAfter(long round) {
    end = round + 1;
  }

  /** Tells whether the script must wait for the step, because the rounds decide its outcome. */
  abstract boolean needsAnswer();

  /** Returns what the station transmits in the step's last round, if anything. */
  @Nullable Message message() {
    return null;
  }

  /** Takes a message, and tells whether that ends the step early. */
  boolean hear(long round, Station sender, Message message) {
    return false;
  }

  /** Returns the threshold of carrier sensing during the step. */
  double threshold() {
    return Double.POSITIVE_INFINITY;
  }

  /** Takes what the radio says, and tells whether that ends the step. */
  boolean feel(Feedback feedback) {
    return false;
  }

  /** Takes no round. It follows a transmission, and lasts until that is over. */
  static final class Confirm extends Step {
    private boolean acknowledged;

    Confirm(long round) {
      super(round, 0);
    }

    @Override
    boolean needsAnswer() {
      return true;
    }

    @Override
    boolean feel(Feedback feedback) {
      acknowledged = feedback == Feedback.ACKNOWLEDGED;
      return acknowledged;
    }

    boolean answer() {
      return acknowledged;
    }
  }

  static final class Sense extends Step {
    private final double threshold;
    private final List<Heard> all = new ArrayList<>();
    private boolean busy;

    Sense(long begin, long rounds, double threshold) {
      super(begin, rounds);
      this.threshold = threshold;
    }

    @Override
    boolean needsAnswer() {
      return true;
    }

    @Override
    double threshold() {
      return threshold;
    }

    @Override
    boolean hear(long round, Station sender, Message message) {
      all.add(new Heard(round, sender, message));
      return false;
    }

    @Override
    boolean feel(Feedback feedback) {
      busy = feedback == Feedback.BUSY;
      return busy;
    }

    Sensed answer() {
      return new Sensed(busy, all);
    }
  }

  static final class Sleep extends Step {
    Sleep(long begin, long rounds) {
      super(begin, rounds);
    }

    @Override
    boolean needsAnswer() {
      return false;
    }
  }

  static final class Transmit extends Step {
    private final Message message;

    Transmit(long round, Message message) {
      super(round, 1);
      this.message = message;
    }

    @Override
    boolean needsAnswer() {
      return false;
    }

    @Override
    Message message() {
      return message;
    }
  }

  static final class Listen extends Step {
    private @Nullable List<Heard> all;

    Listen(long begin, long rounds) {
      super(begin, rounds);
    }

    @Override
    boolean needsAnswer() {
      return true;
    }

    @Override
    boolean hear(long round, Station sender, Message message) {
      if (all == null) {
        all = new ArrayList<>(2);
      }
      all.add(new Heard(round, sender, message));
      return false;
    }

    List<Heard> answer() {
      return all == null ? new ArrayList<>() : all;
    }
  }

  static final class ListenFor extends Step {
    private final Predicate<Heard> wanted;
    private @Nullable Heard found;

    ListenFor(long begin, long rounds, Predicate<Heard> wanted) {
      super(begin, rounds);
      this.wanted = wanted;
    }

    @Override
    boolean needsAnswer() {
      return true;
    }

    @Override
    boolean hear(long round, Station sender, Message message) {
      Heard heard = new Heard(round, sender, message);
      if (wanted.test(heard)) {
        found = heard;
      }
      return found != null;
    }

    Optional<Heard> answer() {
      return Optional.ofNullable(found);
    }
  }
}
