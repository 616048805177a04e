package org.sinrlab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sinrlab.cli.Findings.Mean;
import org.sinrlab.cli.Findings.Searched;
import org.sinrlab.lowerbounds.falsify.Finding.Effort;
import org.sinrlab.lowerbounds.falsify.Finding.State;
import org.sinrlab.runs.RunOptions;

/** Says in words what {@code falsify} has found. */
final class FindingText {
  private static final int LINES_SHOWN = 12;

  private final Findings findings;

  FindingText(Findings findings) {
    this.findings = findings;
  }

  String text() {
    return verdict()
        + findings
            .replay()
            .filter(each -> findings.isRefuted() && findings.station().isPresent())
            .map(this::history)
            .orElse("");
  }

  private String history(SavedRun.Replay replay) {
    long round = findings.round();
    return "\n"
        + replay.explanation().verdict()
        + (round > 0
            ? replay.explanation().round(round)
            : replay.explanation().rounds(LINES_SHOWN));
  }

  /** Returns the text without the history of the station at fault. */
  String verdict() {
    Summary summary = new Summary(headline());
    findings.last().failure().ifPresent(failure -> summary.line("failure", failure.reason()));
    findings.suspicion().ifPresent(evidence -> summary.line("evidence", evidence.reason()));
    if (findings.mean().isPresent()) {
      Mean mean = findings.mean().get();
      summary.line(
          "mean",
          String.format(
              Locale.ROOT, "%,.1f rounds over %d fresh seeds", mean.rounds(), mean.seeds()));
    }
    if (findings.seeksSlowest() && findings.result().isPresent()) {
      findings
          .result()
          .get()
          .bound()
          .ifPresent(bound -> summary.line("bound", Summary.count(bound) + " rounds"));
    }
    findings.searches().forEach(each -> summary.line("searched", describe(each)));
    Optional.ofNullable(findings.shown().learnt().varied().get(RunOptions.FAULT.key()))
        .ifPresent(budget -> summary.line("faults", budget));
    summary.line("held fixed", SearchFacts.words(SearchFacts.heldFixed(findings.learnt())));
    if (!findings.unsearched().isEmpty()) {
      summary.line(
          "not searched", String.join(", ", findings.unsearched()) + "; add --all-problems");
    }
    if (findings.last().state() == State.INTERRUPTED) {
      summary.line(
          "interrupted",
          findings.isRefuted()
              ? "the network may be larger than it needs to be"
              : "the budget was not used up");
    }
    if (findings.last().state() != State.INTERRUPTED && findings.mayBeFarFromLeast()) {
      summary.line("shrinking", SearchFacts.FAR_FROM_LEAST);
    }
    if (findings.saved().isPresent()) {
      SavedRun saved = findings.saved().get();
      summary
          .line(findings.noun().replace('-', ' '), saved.file.toString())
          .line("to replay", saved.command());
      if (findings.replay().isPresent()
          && (findings.isRefuted() || findings.suspicion().isPresent())) {
        summary.line("to see why", saved.explainCommand(findings.station()));
      }
    }
    return summary.toString();
  }

  private String headline() {
    String name = findings.searches().get(0).template().scenario().algorithm().name();
    String size =
        findings.last().scenario().map(found -> stations(found.network().size())).orElse("");
    if (findings.isRefuted()) {
      String fault =
          switch (findings.last().failure().orElseThrow().kind()) {
            case GOAL -> "fails";
            case BOUND -> "breaks its bound for";
            case INVARIANT -> "breaks an invariant in";
            case CRASH -> "crashes in";
          };
      return "%s is refuted: it %s %s on %s"
          .formatted(name, fault, findings.scenario().problem().name(), size);
    } else if (findings.last().failure().isPresent()) {
      return name
          + " failed in the search but not in the replay; does it keep state between runs, or toss"
          + " coins of its own?";
    } else if (findings.suspicion().isPresent()) {
      return "%s is not refuted, but suspect: see its %s on %s"
          .formatted(
              name,
              findings.scenario().problem().name(),
              stations(findings.scenario().network().size()));
    } else if (findings.timedOut()) {
      return "The search stopped, because a run of "
          + name
          + " on "
          + size
          + " passed --timeout. That refutes nothing.";
    } else if (findings.seeksSlowest()) {
      return findings
          .result()
          .map(
              run ->
                  "The slowest network found of %s takes %s %s rounds"
                      .formatted(size, name, Summary.count(run.rounds())))
          .orElse("No run of " + name + " met its goal, so none is the slowest");
    }
    return "No failure of %s was found in %s runs. That is not a proof."
        .formatted(name, Summary.count(findings.total(Effort::runs)));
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
              + (search.learnt().cutOffs().isEmpty() ? "" : "; " + search.learnt().cutOffs()));
    }
    if (effort.failed() > 0 && search.finding().failure().isEmpty()) {
      lines.add(
          Summary.count(effort.failed())
              + (findings.seeksSlowest()
                  ? " runs failed and were left out; search without --maximize to see why"
                  : " runs failed, but not often enough when repeated; see --tolerance"));
    }
    search
        .learnt()
        .worstRate()
        .ifPresent(rate -> lines.add("the worst rate of failure was " + rate));
    if (effort.boundShare() > 0
        && !findings.seeksSlowest()
        && search.finding().failure().isEmpty()) {
      lines.add(
          String.format(
              Locale.ROOT, "the slowest run took %.1f%% of its bound", 100 * effort.boundShare()));
    }
    return String.join("\n", lines);
  }

  private static String stations(int count) {
    return Summary.count(count) + (count == 1 ? " station" : " stations");
  }
}
