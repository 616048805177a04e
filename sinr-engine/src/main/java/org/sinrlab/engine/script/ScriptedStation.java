package org.sinrlab.engine.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.model.Station;

/** Shows a script to the engine as a {@link Protocol}, and the engine to the script as a radio. */
final class ScriptedStation implements Protocol {
  private static final long UNSTARTED = 0;

  private final Coroutine script;
  private @Nullable Heard wokenBy;

  /** The round in which the script's present or next call begins. */
  private long now = UNSTARTED;

  /** When the script goes on, unless {@link #listener} wants it sooner. */
  private long due;

  private @Nullable Message outgoing;

  /** Takes each message, and tells whether the wait is over. It runs without a hand-over. */
  private Predicate<Heard> listener = heard -> false;

  ScriptedStation(Consumer<Radio> body) {
    script = new Coroutine(() -> body.accept(new OwnRadio()));
  }

  void end() {
    script.end();
  }

  @Override
  public long nextAction(long from) {
    if (now == UNSTARTED) {
      resumeIn(from);
    }
    return script.isFinished() ? NEVER : due;
  }

  @Override
  public @Nullable Message act(long round) {
    if (nextAction(round) == round && outgoing == null) {
      resumeIn(round);
    }
    Message message = nextAction(round) == round ? outgoing : null;
    if (message != null) {
      resumeIn(round + 1);
    }
    return message;
  }

  @Override
  public void hear(long round, Station sender, Message message) {
    Heard heard = new Heard(round, sender, message);
    if (now == UNSTARTED) {
      wokenBy = heard;
    } else if (listener.test(heard)) {
      resumeIn(round + 1);
    }
  }

  private void resumeIn(long round) {
    now = round;
    outgoing = null;
    listener = heard -> false;
    script.resume();
  }

  private final class OwnRadio implements Radio {
    @Override
    public long round() {
      return now;
    }

    @Override
    public Optional<Heard> wokenBy() {
      return Optional.ofNullable(wokenBy);
    }

    @Override
    public void transmit(Message message) {
      outgoing = Objects.requireNonNull(message, "a station cannot transmit null");
      due = now;
      script.pause();
    }

    @Override
    public List<Heard> listen(long rounds) {
      List<Heard> all = new ArrayList<>();
      pass(rounds, heard -> !all.add(heard));
      return all;
    }

    @Override
    public Optional<Heard> listenFor(Predicate<Heard> wanted, long rounds) {
      List<Heard> found = new ArrayList<>();
      pass(rounds, heard -> wanted.test(heard) && found.add(heard));
      return found.stream().findFirst();
    }

    @Override
    public void sleep(long rounds) {
      pass(rounds, heard -> false);
    }

    private void pass(long rounds, Predicate<Heard> ends) {
      if (rounds < 0) {
        throw new IllegalArgumentException("a station cannot wait for " + rounds + " rounds");
      }
      if (rounds > 0) {
        due = rounds >= NEVER - now ? NEVER : now + rounds;
        listener = ends;
        script.pause();
      }
    }
  }
}
