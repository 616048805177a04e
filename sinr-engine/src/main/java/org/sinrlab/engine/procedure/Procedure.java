package org.sinrlab.engine.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.Box;

/**
 * A piece of a synchronous algorithm that takes the same number of rounds at every station.
 *
 * <p>A procedure is an immutable program that all stations share. What differs between them is a
 * state object, which the program's conditions read and its steps change. Each part counts its own
 * rounds from 0, and a station that wakes in the middle joins in the right place. Silent rounds
 * cost nothing: a station is only woken to transmit or compute.
 *
 * <pre>{@code
 * Procedure.<Node>transmit(node -> Message.PLAIN)
 *     .onlyWhile(node -> node.isLeader)
 *     .diluted(d * d, node -> node.box.dilutionClass(d))
 *     .repeated(3)
 * }</pre>
 *
 * <p>Conditions, slots and schedules are evaluated whenever the engine looks ahead, so they must
 * only read the state. Change it in {@link #compute}, in a listener, or while making a message.
 *
 * @param <S> the state of one station
 */
public abstract class Procedure<S> {
  static final long NEVER = Protocol.NEVER;

  /** Twice this still fits a long, which {@link #next} needs. */
  static final long MAX_LENGTH = 1L << 61;

  private final long length;

  /** Whether any part of it is a local step. */
  final boolean computes;

  /**
   * The answer to the last call of {@link #stretchAt}. It depends on nothing but the rounds that it
   * names, so runs on several threads may overwrite it.
   */
  private @Nullable Stretch<S> latest;

  Procedure(long length, boolean computes) {
    if (length < 0) {
      throw new IllegalArgumentException("a procedure cannot take " + length + " rounds");
    }
    this.length = sum(length, 0);
    this.computes = computes;
  }

  /** Returns one round in which the station transmits. */
  public static <S> Procedure<S> transmit(Function<? super S, ? extends Message> message) {
    return new ScheduledTransmission<>(1, null, message);
  }

  /**
   * Returns {@code rounds} rounds in which the station transmits by a schedule, such as a selector.
   */
  public static <S> Procedure<S> follow(
      long rounds, Schedule<? super S> schedule, Function<? super S, ? extends Message> message) {
    return new ScheduledTransmission<>(rounds, Objects.requireNonNull(schedule), message);
  }

  /** Returns a local step. It takes no time, and sees all that was heard in earlier rounds. */
  public static <S> Procedure<S> compute(Consumer<? super S> step) {
    return new ComputeStep<>(step);
  }

  /** Returns rounds in which the station only listens. */
  public static <S> Procedure<S> silence(long rounds) {
    return follow(rounds, (state, from) -> NEVER, state -> Message.PLAIN);
  }

  /** Returns the parts one after another. */
  @SafeVarargs
  public static <S> Procedure<S> sequence(Procedure<S>... parts) {
    List<Procedure<S>> list = new ArrayList<>();
    for (Procedure<S> part : parts) {
      list.add(part);
    }
    return new SequentialProcedure<>(list);
  }

  /** Returns one part for each item, one after another. */
  public static <S, T> Procedure<S> forEach(List<T> items, Function<? super T, Procedure<S>> part) {
    return new SequentialProcedure<>(items.stream().map(part).toList());
  }

  /** Returns two threads that take the rounds in turn. Each hears only in its own rounds. */
  public static <S> Procedure<S> interleave(Procedure<S> first, Procedure<S> second) {
    return new InterleavedProcedure<>(first, second);
  }

  /** Returns the number of rounds. */
  public final long length() {
    return length;
  }

  /**
   * Returns this for stations that meet the condition. It is tested before each transmission, once
   * for each message that arrives, and once between two rounds, before the first step that is due
   * there. If it is false, the station leaves out that transmission, message or those steps.
   *
   * <p>It is <em>not</em> tested again between the steps that follow each other without a round
   * between them, as the last of one {@linkplain #repeated repetition} and the first of the next
   * do, nor between the listeners of one message. If one of them makes it false, the rest still
   * run. To stop them too, give each its own {@code onlyWhile}, or its own condition in {@code
   * onHearing}.
   */
  public final Procedure<S> onlyWhile(Predicate<? super S> condition) {
    return new GuardedProcedure<>(this, condition);
  }

  /**
   * Returns this with a listener, in all its rounds, for the messages of a type that pass a filter.
   */
  public final <M extends Message> Procedure<S> onHearing(
      Class<M> type, Filter<? super S, ? super M> filter, Listener<? super S, ? super M> listener) {
    return new ListeningProcedure<>(this, null, type, filter, listener);
  }

  /**
   * Returns this with a listener that only stations which meet a condition have. That is faster
   * than the same test in the filter, because the engine can see that the others need no messages.
   */
  public final <M extends Message> Procedure<S> onHearing(
      Predicate<? super S> condition,
      Class<M> type,
      Filter<? super S, ? super M> filter,
      Listener<? super S, ? super M> listener) {
    return new ListeningProcedure<>(this, condition, type, filter, listener);
  }

  /** Returns this so many times in a row. */
  public final Procedure<S> repeated(long times) {
    return new RepeatedProcedure<>(this, times, false);
  }

  /** Returns this, followed by {@code loop} without end. Nothing can come after it. */
  public final Procedure<S> thenForever(Procedure<S> loop) {
    return sequence(
        this,
        new RepeatedProcedure<>(loop, (MAX_LENGTH - length) / Math.max(1, loop.length), true));
  }

  /**
   * Returns this with each round spread over {@code slots} rounds. A station transmits in its own
   * slot, from 0, and listens in all of them. With d² slots by {@link Box#dilutionClass}, this is
   * the paper's d-dilution.
   */
  public final Procedure<S> diluted(long slots, ToLongFunction<? super S> slot) {
    return new DilutedProcedure<>(this, slots, slot);
  }

  /**
   * Returns this run {@code turns} times. A station takes part, and listens, in its own turn only.
   */
  public final Procedure<S> inTurns(long turns, ToLongFunction<? super S> turn) {
    return new TurnTakingProcedure<>(this, turns, turn);
  }

  /** Returns this as a procedure on a larger state, of which it uses one part. */
  public final <T> Procedure<T> on(Function<? super T, ? extends S> part) {
    return new SubstateProcedure<>(this, part);
  }

  /**
   * Returns this with a name for {@link #describe}. In a repeated part, "{}" is the pass, from 1.
   */
  public final Procedure<S> named(String name) {
    return new NamedProcedure<>(this, name);
  }

  /** Returns the names of the parts that a local round belongs to, from the outermost in. */
  public final String describe(long round) {
    return round < 0 || round >= length ? "" : String.join(", ", namesAt(round));
  }

  /** Returns the station that runs this on its own state, with local round 0 as round 1. */
  public final Protocol runOn(S state) {
    return new ProcedureProtocol<>(this, state);
  }

  /**
   * Returns the first instant from {@code from} on at which the station does something, if its
   * state stays as it is, or NEVER. Instant 2t is the boundary before round t, where steps are
   * computed, and instant 2t + 1 is round t itself. They run from 0 to 2 · length.
   */
  abstract long next(S state, long from);

  /** Runs the steps at the boundary before a round, which may be the one just past the end. */
  abstract void computeAt(S state, long boundary);

  abstract @Nullable Message transmitAt(S state, long round);

  /** Returns what stations do with a message in a round, or null if none has a use for one. */
  @Nullable Hearing<S> hearingAt(long round) {
    return null;
  }

  /**
   * Returns the first round from {@code from} on, and before the limit, in which a station's
   * conditions let a message through to a filter, or NEVER. Here from &lt; limit ≤ length. The
   * limit keeps it from asking about what lies past the station's next action, as {@link #next}
   * does not.
   */
  long nextListening(S state, long from, long limit) {
    return NEVER;
  }

  /** Returns {@link #nextListening} within a part that begins in round {@code start}. */
  static <S> long nextListeningAt(Procedure<S> part, long start, S state, long from, long limit) {
    long first = Math.max(0, from - start);
    long end = Math.min(part.length, limit - start);
    long round = first < end ? part.nextListening(state, first, end) : NEVER;
    return round == NEVER ? NEVER : start + round;
  }

  /**
   * Returns what makes the message of a station that is known to transmit in a round, or null if
   * {@link #transmitAt} has to be asked.
   */
  @Nullable Function<? super S, ? extends Message> speechAt(long round) {
    return null;
  }

  /**
   * Returns for how many rounds from this one, at least 1, the innermost part is surely the same.
   */
  long sameHearingFor(long round) {
    return length - round;
  }

  /** Returns the stretch of any round, and searches only for the first station that asks. */
  final Stretch<S> stretchAt(long round) {
    Stretch<S> known = latest;
    return known != null && round >= known.from() && round < known.to() ? known : search(round);
  }

  private Stretch<S> search(long round) {
    Stretch<S> found =
        round < length
            ? new Stretch<>(round, round + sameHearingFor(round), hearingAt(round), speechAt(round))
            : new Stretch<>(length, NEVER, null, null);
    latest = found;
    return found;
  }

  /** Returns a procedure that transmits and computes as this does, by the shortest way. */
  Procedure<S> actions() {
    return this;
  }

  List<String> namesAt(long round) {
    return List.of();
  }

  static long sum(long first, long second) {
    if (first > MAX_LENGTH - second) {
      throw tooLong();
    }
    return first + second;
  }

  static long product(long rounds, long times) {
    if (times < 0) {
      throw new IllegalArgumentException("a procedure cannot run " + times + " times");
    }
    if (times > 0 && rounds > MAX_LENGTH / times) {
      throw tooLong();
    }
    return rounds * times;
  }

  /** Divides numbers that are not negative. Most quotients here are 0, which needs no division. */
  static long quotient(long dividend, long divisor) {
    return dividend < divisor ? 0 : dividend / divisor;
  }

  static InputException tooLong() {
    return new InputException(
        "the schedule would pass round 2^61; choose smaller constants or a smaller ID space");
  }

  static long shifted(long instant, long rounds) {
    return instant == NEVER ? NEVER : instant + 2 * rounds;
  }

  static long checkedSlot(long slot, long slots) {
    if (slot < 0 || slot >= slots) {
      throw new IllegalStateException("a slot must be from 0 to " + (slots - 1) + ", not " + slot);
    }
    return slot;
  }

  /**
   * The rounds in which a station transmits.
   *
   * @param <S> the state of one station
   */
  @FunctionalInterface
  public interface Schedule<S> {
    /** Returns the first such round from {@code from} on; any round past the end means none. */
    long next(S state, long from);
  }

  /**
   * Which messages matter to a station. It must only read the state.
   *
   * @param <S> the state of one station
   * @param <M> the type of message
   */
  @FunctionalInterface
  public interface Filter<S, M> {
    /** Tells whether the listener is to get this message. */
    boolean accepts(S state, Station sender, M message);
  }

  /**
   * What a station does on hearing a message.
   *
   * @param <S> the state of one station
   * @param <M> the type of message
   */
  @FunctionalInterface
  public interface Listener<S, M> {
    /** Takes the message into the state. */
    void hear(S state, Station sender, M message);
  }
}
