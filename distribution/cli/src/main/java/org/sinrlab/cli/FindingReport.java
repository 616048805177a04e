package org.sinrlab.cli;

import java.nio.file.Path;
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
import org.sinrlab.engine.explain.Explanation;
import org.sinrlab.lowerbounds.falsify.Failure;
import org.sinrlab.lowerbounds.falsify.Finding;
import org.sinrlab.lowerbounds.falsify.Finding.Effort;
import org.sinrlab.lowerbounds.falsify.Finding.State;

/** Collects what {@code falsify} has to say, and says it as text or as JSON fields. */
final class FindingReport {
  private static final int LINES_SHOWN = 12;

  private final boolean slowest;
  private final List<Searched> searches = new ArrayList<>();
  private List<String> unsearched = List.of();
  private @Nullable Path file;
  private @Nullable String command;
  private @Nullable Replay replay;
  private @Nullable Mean mean;

  private record Searched(Scenario template, Finding finding) {}

  private record Replay(WatchedRun run, Explanation explanation, String command) {}

  private record Mean(double rounds, int seeds) {}

  /** Prepares the report of a search for the slowest network, or else for a failure. */
  FindingReport(boolean slowest) {
    this.slowest = slowest;
  }

  void add(Scenario template, Finding finding) {
    searches.add(new Searched(template, finding));
  }

  void noteUnsearched(List<String> problems) {
    unsearched = problems;
  }

  void noteFile(Path written, String replayCommand) {
    file = written;
    command = replayCommand;
  }

  void noteReplay(WatchedRun run, Explanation explanation, String explainCommand) {
    replay = new Replay(run, explanation, explainCommand);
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
    return last().scenario().isPresent() && (slowest || isDecided());
  }

  /** A failure counts only if the saved network fails as well. */
  boolean isRefuted() {
    return last().failure().isPresent() && (replay == null || !replay.run.isSuccess());
  }

  /** Tells whether the network is one on which a run was given up. */
  boolean timedOut() {
    return last().state() == State.TIMED_OUT && last().failure().isEmpty();
  }

  Scenario scenario() {
    return last().scenario().orElseThrow();
  }

  /** Returns a word for the network that was found. */
  String noun() {
    if (last().failure().isPresent()) {
      return "counterexample";
    }
    return timedOut() ? "timed-out" : slowest ? "slowest" : "closest-call";
  }

  OptionalLong suspect() {
    return last().failure().map(Failure::station).orElse(OptionalLong.empty());
  }

  /** Returns the round of the failure, or 0 if it has none. */
  long round() {
    return last().failure().map(failure -> failure.round().orElse(0)).orElse(0L);
  }

  Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    Scenario template = searches.get(searches.size() - 1).template;
    fields.put("algorithm", template.algorithm().name());
    fields.put("problem", template.problem().name());
    fields.put("refuted", isRefuted());
    fields.put("status", word(last().state()));
    fields.put("runs", total(Effort::runs));
    fields.put("furtherRuns", total(Effort::furtherRuns));
    fields.put("refused", total(Effort::refused));
    fields.put("cutOff", total(Effort::cutOff));
    fields.put("failedRuns", total(Effort::failed));
    fields.put("largestNetwork", efforts().mapToInt(Effort::largest).max().orElse(0));
    double share = efforts().mapToDouble(Effort::boundShare).max().orElse(0);
    fields.put("boundShare", share > 0 ? share : null);
    fields.put("searched", searches.stream().map(each -> each.template.problem().name()));
    fields.put("notSearched", unsearched);
    if (isRefuted()) {
      Failure failure = last().failure().orElseThrow();
      fields.put("failure", failure.reason());
      fields.put("kind", word(failure.kind()));
      fields.put("station", suspect().isPresent() ? suspect().getAsLong() : null);
    }
    if (slowest) {
      fields.put("rounds", result().map(Result::rounds).orElse(null));
      fields.put("meanRounds", mean == null ? null : mean.rounds);
    }
    if (file != null) {
      fields.put("stations", scenario().network().size());
      fields.put("network", file.toString());
      fields.put("command", command);
      fields.put("explainCommand", replay == null ? null : replay.command);
    }
    return fields;
  }

  String text() {
    return verdict()
        + (replay != null && isRefuted() && suspect().isPresent()
            ? "\n"
                + replay.explanation.verdict()
                + (round() > 0
                    ? replay.explanation.round(round())
                    : replay.explanation.rounds(LINES_SHOWN))
            : "");
  }

  /** Returns the text without the history of the station at fault. */
  String verdict() {
    Summary summary = new Summary(headline());
    last().failure().ifPresent(failure -> summary.line("failure", failure.reason()));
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
    if (file != null && command != null) {
      summary.line(noun().replace('-', ' '), file.toString()).line("to replay", command);
    }
    if (replay != null && isRefuted()) {
      summary.line("to see why", replay.command);
    }
    return summary.toString();
  }

  private String headline() {
    String name = searches.get(0).template.algorithm().name();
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
    Effort effort = search.finding.effort();
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s: %s networks of up to %s"
            .formatted(
                search.template.problem().name(),
                Summary.count(effort.runs()),
                stations(effort.largest())));
    if (effort.refused() > 0) {
      lines.add(Summary.count(effort.refused()) + " were refused by the problem or the algorithm");
    }
    if (effort.cutOff() > 0) {
      lines.add(
          Summary.count(effort.cutOff())
              + " runs were cut off before their goal, which refutes nothing");
    }
    if (effort.failed() > 0 && search.finding.failure().isEmpty()) {
      lines.add(
          Summary.count(effort.failed())
              + (slowest
                  ? " runs failed and were left out; search without --maximize to see why"
                  : " runs failed, but not often enough when repeated; see --tolerance"));
    }
    if (effort.boundShare() > 0 && !slowest && search.finding.failure().isEmpty()) {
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
    return Optional.ofNullable(replay).flatMap(each -> each.run.result());
  }

  private Finding last() {
    return searches.get(searches.size() - 1).finding;
  }

  private Stream<Effort> efforts() {
    return searches.stream().map(each -> each.finding.effort());
  }

  private long total(ToLongFunction<Effort> count) {
    return efforts().mapToLong(count).sum();
  }
}
