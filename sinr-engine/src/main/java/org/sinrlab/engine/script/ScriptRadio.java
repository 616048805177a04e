package org.sinrlab.engine.script;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;

/** The script's side of a station. It turns each call into a {@link Step}. */
final class ScriptRadio implements Radio {
  private final Coroutine script;
  private final @Nullable Heard wokenBy;

  /** The round in which the present or next call begins. It may be ahead of the engine's. */
  private long now;

  ScriptRadio(Coroutine script, long firstRound, @Nullable Heard wokenBy) {
    this.script = script;
    this.wokenBy = wokenBy;
    now = firstRound;
  }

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
    take(new Step.Transmit(now, Objects.requireNonNull(message, "a station cannot transmit null")));
  }

  @Override
  public boolean transmitAndConfirm(Message message) {
    transmit(message.withAcknowledgement());
    Step.Confirm confirmation = new Step.Confirm(now);
    script.emit(confirmation);
    return confirmation.answer();
  }

  @Override
  public Sensed sense(double threshold, long rounds) {
    if (!(threshold > 0)) {
      throw new IllegalArgumentException("a threshold must be above 0, not " + threshold);
    }
    return take(new Step.Sense(now, checked(rounds), threshold)).answer();
  }

  @Override
  public List<Heard> listen(long rounds) {
    return take(new Step.Listen(now, checked(rounds))).answer();
  }

  @Override
  public Optional<Heard> listenFor(Predicate<Heard> wanted, long rounds) {
    return take(new Step.ListenFor(now, checked(rounds), wanted)).answer();
  }

  @Override
  public void sleep(long rounds) {
    take(new Step.Sleep(now, checked(rounds)));
  }

  /** Hands a step to the station, and returns it once it has its answer, if it needs one. */
  private <S extends Step> S take(S step) {
    if (step.end() > now) {
      script.emit(step);
      now = step.end();
    }
    return step;
  }

  private static long checked(long rounds) {
    if (rounds < 0) {
      throw new IllegalArgumentException("a station cannot wait for " + rounds + " rounds");
    }
    return rounds;
  }
}
