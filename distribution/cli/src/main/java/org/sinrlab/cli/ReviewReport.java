package org.sinrlab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.support.Names;
import org.sinrlab.lowerbounds.falsify.Finding;
import org.sinrlab.lowerbounds.falsify.Growth;
import org.sinrlab.lowerbounds.falsify.Investigation;

/**
 * What a review has to say, as text or as JSON fields.
 *
 * @param reviews one for each problem
 * @param leftOut what is claimed and was not reviewed, each with the option that reviews it
 */
record ReviewReport(
    List<Review> reviews, List<Objection> objections, Map<String, String> leftOut, Path page) {
  static final String REFUTED = "refuted";
  static final String SUSPECT = "suspect";
  static final String NOT_REFUTED = "not-refuted";

  /** A clause's line of the report. */
  record Line(String clause, String verdict, String tried) {}

  String verdict() {
    return verdict(objections);
  }

  String headline() {
    Scenario scenario = reviews.get(0).template().scenario();
    String name = scenario.algorithm().name();
    return switch (verdict()) {
      case REFUTED -> name + " is refuted";
      case SUSPECT -> name + " is not refuted, but suspect";
      default -> name + " is not refuted. That is not a proof.";
    };
  }

  List<Line> lines(Review review) {
    List<Line> lines = new ArrayList<>();
    for (Clause clause : Clause.values()) {
      List<Objection> against =
          objections.stream()
              .filter(each -> each.review().equals(review) && Clause.of(each.evidence()) == clause)
              .toList();
      Clause.Attack attack = clause.attack(review);
      String verdict =
          against.isEmpty() && !attack.wasMade()
              ? "not-tested"
              : clause == Clause.MESSAGES ? "measured" : verdict(against);
      lines.add(new Line(clause.word(), verdict, attack.words()));
    }
    return lines;
  }

  /** Returns what the review does not cover, by label. */
  Map<String, String> limits() {
    Map<String, String> limits = new LinkedHashMap<>();
    limits.put("held fixed", SearchFacts.words(SearchFacts.heldFixed(searches())));
    if (!leftOut.isEmpty()) {
      limits.put(
          "not reviewed",
          String.join(", ", leftOut.keySet())
              + "; add "
              + String.join(" or ", new LinkedHashSet<>(leftOut.values())));
    }
    if (state() != Finding.State.FINISHED) {
      limits.put(Names.of(state()).replace('-', ' '), "the review was not finished");
    }
    return limits;
  }

  static String title(Objection objection) {
    return "%s: %s, in %s"
        .formatted(
            objection.refutes() ? "Refuted" : "Suspect",
            Clause.of(objection.evidence()).word(),
            objection.review().problem());
  }

  String text() {
    Summary summary = new Summary(headline());
    for (Review review : reviews) {
      summary.append(reviews.size() > 1 ? "\n" + review.problem() + "\n" : "");
      for (Line line : lines(review)) {
        boolean objects = line.verdict.equals(REFUTED) || line.verdict.equals(SUSPECT);
        String verdict =
            objects ? line.verdict.toUpperCase(Locale.ROOT) : line.verdict.replace('-', ' ');
        summary.line(line.clause, "%-12s %s".formatted(verdict, line.tried));
      }
    }
    summary.append(reviews.size() > 1 ? "\n" : "");
    limits().forEach(summary::line);
    summary.line("page", page.toString());
    for (Objection objection : objections) {
      summary.append("\n" + title(objection) + "\n");
      objection.lines().forEach(summary::line);
    }
    return summary.toString();
  }

  Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("algorithm", reviews.get(0).template().scenario().algorithm().name());
    fields.put("verdict", verdict());
    fields.put("status", Names.of(state()));
    fields.put("findings", objections.stream().map(Objection::fields).toList());
    fields.put(
        "clauses",
        reviews.stream()
            .flatMap(review -> lines(review).stream().map(line -> fields(review, line)))
            .toList());
    fields.putAll(SearchFacts.fields(searches()));
    fields.put(
        "growth",
        reviews.stream()
            .flatMap(
                review ->
                    review.search().growth().rungs().stream().map(rung -> fields(review, rung)))
            .toList());
    fields.put("runs", searches().stream().mapToLong(each -> each.finding().effort().runs()).sum());
    fields.put(
        "furtherRuns",
        searches().stream().mapToLong(each -> each.finding().effort().furtherRuns()).sum());
    fields.put("searched", reviews.stream().map(Review::problem).toList());
    fields.put("notSearched", leftOut.keySet());
    fields.put("page", page.toString());
    return fields;
  }

  private static Map<String, String> fields(Review review, Line line) {
    return new TreeMap<>(
        Map.of(
            "problem",
            review.problem(),
            "clause",
            line.clause,
            "verdict",
            line.verdict,
            "tried",
            line.tried));
  }

  private static Map<String, @Nullable Object> fields(Review review, Growth.Rung rung) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("problem", review.problem());
    fields.put("stations", rung.stations());
    fields.put("networks", rung.networks());
    fields.put("rounds", rung.rounds());
    fields.put("overOrder", Double.isFinite(rung.overOrder()) ? rung.overOrder() : null);
    fields.put("overBound", Double.isFinite(rung.overBound()) ? rung.overBound() : null);
    fields.put("peakMessageSize", (long) rung.messageBits());
    return fields;
  }

  private static String verdict(List<Objection> some) {
    return some.isEmpty()
        ? NOT_REFUTED
        : some.stream().anyMatch(Objection::refutes) ? REFUTED : SUSPECT;
  }

  private Finding.State state() {
    return reviews.get(reviews.size() - 1).search().finding().state();
  }

  private List<Investigation> searches() {
    return reviews.stream().map(Review::search).toList();
  }
}
