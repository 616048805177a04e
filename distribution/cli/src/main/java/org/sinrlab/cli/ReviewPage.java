package org.sinrlab.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sinrlab.lowerbounds.falsify.Growth;
import org.sinrlab.reports.Figure;
import org.sinrlab.reports.Pages;
import org.sinrlab.reports.Plot;
import org.sinrlab.reports.support.Fonts;

/** Writes a review as a page: its clauses, its findings, and how rounds and messages grow. */
final class ReviewPage {
  static final String NAME = "review.html";
  private static final String BITS = "bits in a message";

  private ReviewPage() {}

  /** Writes the report's page, and signs it with what made it. */
  static void write(ReviewReport report, String origin) {
    List<Pages.Section> sections = new ArrayList<>();
    for (Review review : report.reviews()) {
      List<List<String>> table =
          new ArrayList<>(List.of(List.of("Clause", "Verdict", "What was tried")));
      report
          .lines(review)
          .forEach(
              line ->
                  table.add(
                      List.of(line.clause(), line.verdict().replace('-', ' '), line.tried())));
      sections.add(section("The clauses for " + review.problem(), List.of(), List.of(), table, ""));
    }
    for (Objection objection : report.objections()) {
      sections.add(
          section(
              ReviewReport.title(objection),
              sentences(objection.lines()),
              List.of(),
              List.of(),
              objection.saved().file.getFileName().toString()));
    }
    report.reviews().stream()
        .filter(review -> !review.search().growth().rungs().isEmpty())
        .forEach(review -> sections.add(growth(review)));
    List<String> limits = new ArrayList<>(sentences(report.limits()));
    limits.add(
        "Refuted means that the saved network replays the failure, and suspect that the evidence falls short of that.");
    limits.add("Made by: " + origin);
    sections.add(section("What this covers", limits, List.of(), List.of(), ""));
    Pages.results(report.headline(), sections, report.page());
  }

  private static Pages.Section growth(Review review) {
    Map<String, ToDoubleFunction<Growth.Rung>> measures = new LinkedHashMap<>();
    review
        .order()
        .ifPresent(order -> measures.put("rounds ÷ (" + order + ")", Growth.Rung::overOrder));
    measures.put("rounds ÷ its bound", Growth.Rung::overBound);
    measures.put("rounds", Growth.Rung::rounds);
    measures.put(BITS, Growth.Rung::messageBits);
    List<Growth.Rung> rungs = review.search().growth().rungs();
    measures
        .values()
        .removeIf(measure -> rungs.stream().noneMatch(rung -> measure.applyAsDouble(rung) > 0));
    List<List<String>> table = new ArrayList<>();
    table.add(
        Stream.concat(Stream.of("stations", "networks"), measures.keySet().stream()).toList());
    for (Growth.Rung rung : rungs) {
      table.add(
          Stream.concat(
                  Stream.of(rung.stations(), rung.networks()).map(String::valueOf),
                  measures.values().stream()
                      .map(measure -> Clause.figure(measure.applyAsDouble(rung))))
              .toList());
    }
    List<String> notes =
        new ArrayList<>(
            List.of(
                "Each value is the worst among the networks of that size. The ratio of a true claim levels off."));
    List<Figure> figures = new ArrayList<>();
    if (Fonts.areInstalled()) {
      // The first measure is the most telling one of the rounds.
      for (Map.Entry<String, ToDoubleFunction<Growth.Rung>> each : measures.entrySet()) {
        String name = each.getKey();
        if (figures.isEmpty() || name.equals(BITS)) {
          ToDoubleFunction<Growth.Rung> measure = each.getValue();
          Plot plot = new Plot("The worst " + name + " at each size", "stations", name);
          rungs.forEach(
              rung ->
                  plot.measured(
                      "worst found",
                      rung.stations(),
                      measure.applyAsDouble(rung),
                      Double.NaN,
                      Double.NaN));
          plot.figure().ifPresent(figures::add);
        }
      }
    } else {
      notes.add("There are no plots, because no fonts are installed.");
    }
    return section("Growth in " + review.problem(), notes, figures, table, "");
  }

  private static List<String> sentences(Map<String, String> lines) {
    return lines.entrySet().stream()
        .map(
            line ->
                line.getKey().substring(0, 1).toUpperCase(Locale.ROOT)
                    + line.getKey().substring(1)
                    + ": "
                    + line.getValue())
        .toList();
  }

  private static Pages.Section section(
      String heading,
      List<String> paragraphs,
      List<Figure> figures,
      List<List<String>> table,
      String file) {
    return new Pages.Section(heading, paragraphs, "", true, figures, table, file);
  }
}
