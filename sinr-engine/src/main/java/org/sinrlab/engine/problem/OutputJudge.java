package org.sinrlab.engine.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Output;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;

/**
 * Judges what the stations have put out when all is quiet, since until then any of them may change
 * its mind. Meanwhile a station counts as done from its last change to an answer of the right type.
 * Stations that crash are left out of the network, with their answers.
 *
 * @param <T> the type of an answer
 */
abstract class OutputJudge<T> extends Judge {
  final Network network;

  private final List<@Nullable T> answers;
  private final String wanted;
  private boolean quiet;

  /** Creates the judge; {@code wanted} names an answer, for a station that gives none. */
  OutputJudge(Survivors survivors, String problem, String wanted) {
    super(survivors);
    network = survivors.network();
    if (!network.hasUniformPower()) {
      throw new InputException(problem + " needs uniform power, so that neighbourhood is mutual");
    }

    this.wanted = wanted;
    answers = new ArrayList<>(Collections.nCopies(network.size(), null));
  }

  /** Returns the answer that an output stands for, or null if it is none. */
  abstract @Nullable T read(Object output);

  /** Says what is wrong with the answers that were given. */
  abstract Stream<Miss> faults();

  final @Nullable T answer(int station) {
    return answers.get(station);
  }

  final long id(int station) {
    return network.deployment().id(station);
  }

  /** Returns the stations that the goal concerns, ascending. */
  final IntStream stations() {
    return IntStream.range(0, network.size()).filter(this::concerns);
  }

  /** Returns those of them that are a station's neighbours. */
  final IntStream neighbors(int station) {
    return Arrays.stream(network.neighbors(station)).filter(this::concerns);
  }

  /** Returns, for each station that passes a test, the least one that it is joined to by such. */
  final int[] parts(IntPredicate inside) {
    int[] parts = new int[network.size()];
    Arrays.fill(parts, -1);
    Deque<Integer> open = new ArrayDeque<>();
    for (int first : stations().filter(inside).toArray()) {
      if (parts[first] < 0) {
        parts[first] = first;
        open.add(first);
      }
      while (!open.isEmpty()) {
        for (int next :
            neighbors(open.remove()).filter(k -> parts[k] < 0 && inside.test(k)).toArray()) {
          parts[next] = first;
          open.add(next);
        }
      }
    }
    return parts;
  }

  @Override
  public final void onRound(Round round) {
    round.forEachEvent(
        Output.class,
        (station, output) -> {
          T answer = concerns(station) ? read(output.value()) : null;
          if (answer == null) {
            markOpen(station);
          } else if (!answer.equals(answers.get(station))) {
            markDone(station, round.number());
          }
          answers.set(station, answer);
        });
  }

  @Override
  public final void onQuiet() {
    quiet = true;
    faults().forEach(fault -> markOpen(fault.station()));
  }

  @Override
  public final boolean isMet() {
    return quiet && super.isMet();
  }

  @Override
  public final Stream<Miss> misses() {
    Stream<Miss> silent =
        stations()
            .filter(station -> answer(station) == null)
            .mapToObj(k -> new Miss(k, "station " + id(k) + " has not put out " + wanted));
    return Stream.concat(
        silent,
        quiet
            ? faults()
            : Stream.of(
                new Miss(Miss.NOBODY, "stations were still active, so answers could change")));
  }
}
