package org.sinrlab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.lowerbounds.falsify.Evidence;
import org.sinrlab.lowerbounds.falsify.Failure;
import org.sinrlab.lowerbounds.falsify.Finding;
import org.sinrlab.lowerbounds.falsify.Finding.Effort;
import org.sinrlab.lowerbounds.falsify.Finding.State;
import org.sinrlab.lowerbounds.falsify.Investigation;
import org.sinrlab.runs.Run;
import org.sinrlab.runs.RunSpec;

/** What the searches of one {@code falsify} have found, and what became of the network. */
final class Findings {
  private final boolean slowest;
  private final List<Searched> searches = new ArrayList<>();
  private List<String> unsearched = List.of();
  private @Nullable SavedRun saved;
  private SavedRun.@Nullable Replay replay;
  private @Nullable Mean mean;

  record Searched(Run template, Investigation learnt) {
    Finding finding() {
      return learnt.finding();
    }

    String problem() {
      return template.scenario().problem().name();
    }
  }

  record Mean(double rounds, int seeds) {}

  /** Prepares for a search for the slowest network, or else for a failure. */
  Findings(boolean slowest) {
    this.slowest = slowest;
  }

  void add(Run template, Investigation learnt) {
    searches.add(new Searched(template, learnt));
  }

  void noteUnsearched(List<String> problems) {
    unsearched = problems;
  }

  void noteFile(SavedRun written) {
    saved = written;
  }

  void noteReplay(SavedRun.Replay made) {
    replay = made;
  }

  void noteMean(double rounds, int seeds) {
    mean = Double.isNaN(rounds) ? null : new Mean(rounds, seeds);
  }

  boolean seeksSlowest() {
    return slowest;
  }

  List<Searched> searches() {
    return searches;
  }

  List<Investigation> learnt() {
    return searches.stream().map(Searched::learnt).toList();
  }

  List<String> unsearched() {
    return unsearched;
  }

  Optional<SavedRun> saved() {
    return Optional.ofNullable(saved);
  }

  Optional<SavedRun.Replay> replay() {
    return Optional.ofNullable(replay);
  }

  Optional<Mean> mean() {
    return Optional.ofNullable(mean);
  }

  /** Tells whether a search has found a failure or was stopped, so that no other is to follow. */
  boolean isDecided() {
    return !searches.isEmpty()
        && (last().failure().isPresent() || last().state() != State.FINISHED);
  }

  boolean hasNetwork() {
    return suspicion().isPresent() || (last().scenario().isPresent() && (slowest || isDecided()));
  }

  /** A failure counts only if the saved network fails as well. */
  boolean isRefuted() {
    return last().failure().isPresent() && (replay == null || !replay.run().isSuccess());
  }

  /** Tells whether the network is one on which a run was given up. */
  boolean timedOut() {
    return last().state() == State.TIMED_OUT && last().failure().isEmpty();
  }

  Scenario scenario() {
    return suspicion().map(Evidence::scenario).or(last()::scenario).orElseThrow();
  }

  /** Returns the options of the search whose network is shown. */
  RunSpec spec() {
    return shown().template.spec();
  }

  /** Returns what that search chose besides the network. */
  Map<String, String> options() {
    return suspicion().map(Evidence::options).orElse(shown().learnt.options());
  }

  /** Returns a word for the network that was found. */
  String noun() {
    if (last().failure().isPresent()) {
      return "counterexample";
    } else if (suspicion().isPresent()) {
      return "suspect";
    }
    return timedOut() ? "timed-out" : slowest ? "slowest" : "closest-call";
  }

  OptionalLong station() {
    return last()
        .failure()
        .map(Failure::station)
        .or(() -> suspicion().map(Evidence::station))
        .orElse(OptionalLong.empty());
  }

  /** Returns the round of the failure, or 0 if it has none. */
  long round() {
    return last().failure().map(failure -> failure.round().orElse(0)).orElse(0L);
  }

  Optional<Result> result() {
    return replay().flatMap(each -> each.run().result());
  }

  Finding last() {
    return searches.get(searches.size() - 1).finding();
  }

  /** Returns the search that has decided, or else the first with a suspicion, or else the last. */
  Searched shown() {
    return searches.stream()
        .filter(each -> !isDecided() && !each.learnt.suspicions().isEmpty())
        .findFirst()
        .orElse(searches.get(searches.size() - 1));
  }

  Optional<Evidence> suspicion() {
    return shown().learnt.suspicions().stream().findFirst().filter(first -> !isDecided());
  }

  boolean isSuspect() {
    return !isRefuted()
        && (last().failure().isPresent()
            || searches.stream().anyMatch(each -> !each.learnt.suspicions().isEmpty()));
  }

  boolean mayBeFarFromLeast() {
    return shown()
        .learnt
        .refutation()
        .or(this::suspicion)
        .filter(Evidence::mayBeFarFromLeast)
        .isPresent();
  }

  Stream<Effort> efforts() {
    return searches.stream().map(each -> each.finding().effort());
  }

  long total(ToLongFunction<Effort> count) {
    return efforts().mapToLong(count).sum();
  }
}
