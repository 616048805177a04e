package org.sinrlab.experiments.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.experiments.internal.plan.PlotChoice;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.reports.Figure;
import org.sinrlab.reports.Pages;
import org.sinrlab.reports.Plot;
import org.sinrlab.reports.support.Fonts;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;
import org.sinrlab.runs.StationTable;

/** Writes a finished sweep's tables, figures and page. */
public final class SweepReport {
  private static final int MAX_PLOTS = 60;
  private static final int MAX_PAGE_ROWS = 1000;

  private final Supplier<Stream<Row>> rows;
  private final Function<String, Path> files;
  private final SweepColumns columns;

  /**
   * Prepares the report of these runs, whose rows can be streamed more than once.
   *
   * @param files gives the path for a name in the sweep's folder
   */
  public SweepReport(List<RunSpec> runs, Supplier<Stream<Row>> rows, Function<String, Path> files) {
    this.rows = rows;
    this.files = files;
    columns = new SweepColumns(runs, rows);
  }

  /** Writes {@code results.csv}, and the tables of stations that the plan asks for. */
  public void writeResults() {
    writeRows(
        "results.csv",
        columns.fields,
        row -> Stream.of(columns.fields.stream().map(field -> cell(row, field))));
    String key = RunOptions.PER_STATION.key();
    for (String name : columns.values(key)) {
      if (!name.isEmpty()) {
        writeRows(
            name,
            StationTable.HEADER,
            row ->
                row.value(Row.PER_STATION)
                    .valueStream()
                    .filter(station -> row.spec().text(key).equals(name))
                    .map(
                        station ->
                            IntStream.range(0, StationTable.HEADER.size())
                                .mapToObj(k -> station.path(k).asText())));
      }
    }
  }

  /** Writes the summaries, the figures and the page. */
  public void writeSummary(
      String name, String plan, List<PlotChoice> wanted, Consumer<String> warnings) {
    SummaryTables tables = new SummaryTables(columns);
    PrintedTables printed = new PrintedTables(columns);
    PrintedTable summary = printed.summary();
    PrintedTable comparison = printed.comparison();
    OutputFile.writeCsv(files.apply("summary.csv"), tables.full().stream());
    LatexTable.write(summary, files.apply("summary.tex"));
    OutputFile.writeCsv(files.apply("comparison.csv"), tables.comparison().stream());
    LatexTable.write(comparison, files.apply("comparison.tex"));

    String counts =
        Row.STATUSES.stream()
            .filter(status -> columns.total(status) > 0)
            .map(status -> columns.total(status) + " " + status)
            .collect(Collectors.joining(", "));
    List<Pages.Section> sections = new ArrayList<>();
    sections.add(
        table(
            "Rounds by algorithm and network",
            "Runs: "
                + counts
                + ". A cell is the mean over a setting's complete runs, with its 95% interval (Student's t). If some did not complete, it says on how many it rests.",
            comparison.text(),
            "comparison.csv"));
    if (Fonts.areInstalled()) {
      sections.addAll(plots(wanted));
    } else {
      warnings.accept(Fonts.MISSING);
      sections.add(
          new Pages.Section("Figures", List.of(Fonts.MISSING), "", true, List.of(), List.of(), ""));
    }
    sections.add(
        table(
            "Summary",
            "Means are over complete runs. All intervals are at 95%.",
            summary.text(),
            "summary.csv"));
    List<String> origin = new ArrayList<>(plan.lines().filter(line -> !line.isBlank()).toList());
    rows.get()
        .findFirst()
        .ifPresent(row -> origin.add("Run by SinrLab " + cell(row, "program") + "."));
    sections.add(new Pages.Section("Plan", origin, "", true, List.of(), List.of(), "plan.yaml"));
    Pages.results("Sweep " + name, sections, files.apply("report.html"));
  }

  private List<Pages.Section> plots(List<PlotChoice> wanted) {
    SweepPlots chooser = new SweepPlots(columns);
    Map<String, List<Plot>> byMeasure = new LinkedHashMap<>();
    if (columns.hasFailures()
        && wanted.stream().noneMatch(choice -> choice.y().equals(columns.failureRate))) {
      byMeasure.put(columns.failureRate, chooser.failuresBeside(wanted));
    }
    wanted.forEach(
        choice ->
            byMeasure
                .computeIfAbsent(choice.y(), y -> new ArrayList<>())
                .addAll(chooser.chosen(choice)));
    if (wanted.isEmpty()) {
      columns.measures.forEach(measure -> byMeasure.put(measure, chooser.usual(measure)));
    }
    List<Pages.Section> sections = new ArrayList<>();
    byMeasure.forEach(
        (measure, plots) -> {
          String stem = measure.replaceAll("[^\\w-]", "_");
          List<Figure> figures =
              plots.stream().limit(MAX_PLOTS).flatMap(plot -> plot.figure().stream()).toList();
          for (int k = 0; k < figures.size(); k++) {
            save(figures.get(k), stem + "-" + (k + 1));
          }
          List<String> notes = new ArrayList<>();
          if (measure.equals(columns.failureRate)) {
            notes.add(
                "The share of a setting's runs that are not complete, with its 95% interval (Wilson's).");
          }
          notes.add(
              figures.isEmpty()
                  ? "No complete run has this measure."
                  : "In order, these are figures/"
                      + stem
                      + "-1 and so on, as SVG, PNG and, without the title, PDF.");
          if (plots.size() > MAX_PLOTS) {
            notes.add(
                "Only %d of %d plots are drawn; choose others with the plan's key plot."
                    .formatted(MAX_PLOTS, plots.size()));
          }
          sections.add(
              new Pages.Section(
                  chooser.subject(measure), notes, "", true, figures, List.of(), "summary.csv"));
        });
    return sections;
  }

  private void save(Figure figure, String name) {
    List<Path> paths =
        Stream.of(".pdf", ".svg", ".png")
            .map(type -> files.apply("figures/" + name + type))
            .toList();
    figure.save(paths.get(0).resolveSibling(""), name);
    figure.savePdf(paths.get(0));
  }

  private static Pages.Section table(
      String heading, String text, List<List<String>> table, String file) {
    boolean cut = table.size() > MAX_PAGE_ROWS + 1;
    return new Pages.Section(
        heading,
        List.of(cut ? text + " The first " + MAX_PAGE_ROWS + " rows are shown." : text),
        "",
        true,
        List.of(),
        table.stream().limit(MAX_PAGE_ROWS + 1L).toList(),
        file);
  }

  /** Writes a table in which each line begins with the settings of its run. */
  private void writeRows(
      String name, List<String> header, Function<Row, Stream<Stream<String>>> lines) {
    Stream<List<String>> titles =
        Stream.of(
            Stream.concat(columns.keys.stream().map(columns::title), header.stream()).toList());
    Stream<List<String>> body =
        rows.get()
            .flatMap(
                row ->
                    lines
                        .apply(row)
                        .map(
                            cells ->
                                Stream.concat(columns.keys.stream().map(row.spec()::text), cells)
                                    .toList()));
    OutputFile.writeCsv(files.apply(name), Stream.concat(titles, body));
  }

  private static String cell(Row row, String field) {
    if (field.equals("command")) {
      return row.spec().without(RunOptions.TIMEOUT.key()::equals).command(List.of());
    }
    JsonNode value = row.value(field);
    return value.isContainerNode() ? value.toString() : value.asText("");
  }
}
