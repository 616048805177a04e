package org.sinrlab.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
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
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;

/** Collects what {@code falsify} has to say, and says it as text or as JSON fields. */
final class FindingReport {
  private static final int LINES_SHOWN = 12;

  private final boolean slowest;
  private final List<Searched> searches = new ArrayList<>();
  private List<String> unsearched = List.of();
  private @Nullable SavedRun saved;
  private SavedRun.@Nullable Replay replay;
  private @Nullable Mean mean;

  private record Searched(Run template, Investigation learnt) {
    Finding finding() {
      return learnt.finding();
    }

    String problem() {
      return template.scenario().problem().name();
    }
  }

  private record Mean(double rounds, int seeds) {}

  /** Prepares the report of a search for the slowest network, or else for a failure. */
  FindingReport(boolean slowest) {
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

  Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    Scenario template = shown().template.scenario();
    fields.put("algorithm", template.algorithm().name());
    fields.put("problem", template.problem().name());
    fields.put("refuted", isRefuted());
    fields.put("suspect", isSuspect());
    fields.put("status", word(last().state()));
    fields.put("runs", total(Effort::runs));
    fields.put("furtherRuns", total(Effort::furtherRuns));
    fields.put("refused", total(Effort::refused));
    fields.put("cutOff", total(Effort::cutOff));
    fields.put("failedRuns", total(Effort::failed));
    fields.put("largestNetwork", efforts().mapToInt(Effort::largest).max().orElse(0));
    double share = efforts().mapToDouble(Effort::boundShare).max().orElse(0);
    fields.put("boundShare", share > 0 ? share : null);
    fields.put("searched", searches.stream().map(Searched::problem));
    fields.put("notSearched", unsearched);
    List<Investigation> learnt = searches.stream().map(Searched::learnt).toList();
    fields.putAll(SearchFacts.fields(learnt));
    suspicion()
        .ifPresent(
            evidence -> {
              fields.put("failure", evidence.reason());
              fields.put("kind", evidence.kind());
            });
    if (isRefuted()) {
      Failure failure = last().failure().orElseThrow();
      fields.put("failure", failure.reason());
      fields.put("kind", word(failure.kind()));
    }
    if (isRefuted() || suspicion().isPresent()) {
      fields.put("station", station().isPresent() ? station().getAsLong() : null);
      fields.put("mayBeFarFromLeast", mayBeFarFromLeast());
    }
    if (slowest) {
      fields.put("rounds", result().map(Result::rounds).orElse(null));
      fields.put("meanRounds", mean == null ? null : mean.rounds);
    }
    if (saved != null) {
      fields.put("stations", saved.stations());
      fields.put("network", saved.file.toString());
      fields.put("command", saved.command());
      fields.put("explainCommand", replay == null ? null : saved.explainCommand(station()));
    }
    return fields;
  }

  String text() {
    return verdict()
        + (replay != null && isRefuted() && station().isPresent()
            ? "\n"
                + replay.explanation().verdict()
                + (round() > 0
                    ? replay.explanation().round(round())
                    : replay.explanation().rounds(LINES_SHOWN))
            : "");
  }

  /** Returns the text without the history of the station at fault. */
  String verdict() {
    Summary summary = new Summary(headline());
    last().failure().ifPresent(failure -> summary.line("failure", failure.reason()));
    suspicion().ifPresent(evidence -> summary.line("evidence", evidence.reason()));
    if (mean != null) {
      summary.line(
          "mean",
          String.format(Locale.ROOT, "%,.1f rounds over %d fresh seeds", mean.rounds, mean.seeds));
    }
    if (slowest && result().isPresent()) {
      result()
          .get()
          .bound()
          .ifPresent(bound -> summary.line("bound", Summary.count(bound) + " rounds"));
    }
    searches.forEach(each -> summary.line("searched", describe(each)));
    Optional.ofNullable(shown().learnt.varied().get(RunOptions.FAULT.key()))
        .ifPresent(budget -> summary.line("faults", budget));
    summary.line(
        "held fixed",
        SearchFacts.words(SearchFacts.heldFixed(searches.stream().map(Searched::learnt).toList())));
    if (!unsearched.isEmpty()) {
      summary.line("not searched", String.join(", ", unsearched) + "; add --all-problems");
    }
    if (last().state() == State.INTERRUPTED) {
      summary.line(
          "interrupted",
          isRefuted()
              ? "the network may be larger than it needs to be"
              : "the budget was not used up");
    }
    if (last().state() != State.INTERRUPTED && mayBeFarFromLeast()) {
      summary.line("shrinking", SearchFacts.FAR_FROM_LEAST);
    }
    if (saved != null) {
      summary
          .line(noun().replace('-', ' '), saved.file.toString())
          .line("to replay", saved.command());
      if (replay != null && (isRefuted() || suspicion().isPresent())) {
        summary.line("to see why", saved.explainCommand(station()));
      }
    }
    return summary.toString();
  }

  private String headline() {
    String name = searches.get(0).template.scenario().algorithm().name();
    String size = last().scenario().map(found -> stations(found.network().size())).orElse("");
    if (isRefuted()) {
      String fault =
          switch (last().failure().orElseThrow().kind()) {
            case GOAL -> "fails";
            case BOUND -> "breaks its bound for";
            case INVARIANT -> "breaks an invariant in";
            case CRASH -> "crashes in";
          };
      return "%s is refuted: it %s %s on %s"
          .formatted(name, fault, scenario().problem().name(), size);
    } else if (last().failure().isPresent()) {
      return name
          + " failed in the search but not in the replay; does it keep state between runs, or toss"
          + " coins of its own?";
    } else if (suspicion().isPresent()) {
      return "%s is not refuted, but suspect: see its %s on %s"
          .formatted(name, scenario().problem().name(), stations(scenario().network().size()));
    } else if (timedOut()) {
      return "The search stopped, because a run of "
          + name
          + " on "
          + size
          + " passed --timeout. That refutes nothing.";
    } else if (slowest) {
      return result()
          .map(
              run ->
                  "The slowest network found of %s takes %s %s rounds"
                      .formatted(size, name, Summary.count(run.rounds())))
          .orElse("No run of " + name + " met its goal, so none is the slowest");
    }
    return "No failure of %s was found in %s runs. That is not a proof."
        .formatted(name, Summary.count(total(Effort::runs)));
  }

  private String describe(Searched search) {
    Effort effort = search.finding().effort();
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s: %s networks of up to %s"
            .formatted(search.problem(), Summary.count(effort.runs()), stations(effort.largest())));
    if (effort.refused() > 0) {
      lines.add(Summary.count(effort.refused()) + " were refused by the problem or the algorithm");
    }
    if (effort.cutOff() > 0) {
      lines.add(
          Summary.count(effort.cutOff())
              + " runs were cut off before their goal"
              + (search.learnt.cutOffs().isEmpty() ? "" : "; " + search.learnt.cutOffs()));
    }
    if (effort.failed() > 0 && search.finding().failure().isEmpty()) {
      lines.add(
          Summary.count(effort.failed())
              + (slowest
                  ? " runs failed and were left out; search without --maximize to see why"
                  : " runs failed, but not often enough when repeated; see --tolerance"));
    }
    search.learnt.worstRate().ifPresent(rate -> lines.add("the worst rate of failure was " + rate));
    if (effort.boundShare() > 0 && !slowest && search.finding().failure().isEmpty()) {
      lines.add(
          String.format(
              Locale.ROOT, "the slowest run took %.1f%% of its bound", 100 * effort.boundShare()));
    }
    return String.join("\n", lines);
  }

  private static String stations(int count) {
    return Summary.count(count) + (count == 1 ? " station" : " stations");
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private Optional<Result> result() {
    return Optional.ofNullable(replay).flatMap(each -> each.run().result());
  }

  private Finding last() {
    return searches.get(searches.size() - 1).finding();
  }

  /** Returns the search that has decided, or else the first with a suspicion, or else the last. */
  private Searched shown() {
    return searches.stream()
        .filter(each -> !isDecided() && !each.learnt.suspicions().isEmpty())
        .findFirst()
        .orElse(searches.get(searches.size() - 1));
  }

  private Optional<Evidence> suspicion() {
    return shown().learnt.suspicions().stream().findFirst().filter(first -> !isDecided());
  }

  private boolean isSuspect() {
    return !isRefuted()
        && (last().failure().isPresent()
            || searches.stream().anyMatch(each -> !each.learnt.suspicions().isEmpty()));
  }

  private boolean mayBeFarFromLeast() {
    return shown()
        .learnt
        .refutation()
        .or(this::suspicion)
        .filter(Evidence::mayBeFarFromLeast)
        .isPresent();
  }

  private Stream<Effort> efforts() {
    return searches.stream().map(each -> each.finding().effort());
  }

  private long total(ToLongFunction<Effort> count) {
    return efforts().mapToLong(count).sum();
  }
}
