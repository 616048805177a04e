package org.sinrlab.experiments.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.lowerbounds.Estimate;
import org.sinrlab.reports.Figure;
import org.sinrlab.reports.Pages;
import org.sinrlab.reports.Plot;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;
import org.sinrlab.runs.StationTable;

/** Writes a finished sweep's tables, figures and page. */
public final class SweepReport {
  private static final List<String> FIELDS =
      List.of(
          "stations",
          "reachable",
          "informed",
          "complete",
          "rounds",
          "quietAfter",
          "transmissions",
          "bound",
          "eccentricity",
          "maxDegree",
          "log2Granularity",
          "range",
          "parameters",
          "fingerprint");
  private static final List<String> ADVERSARY_FIELDS =
      List.of("lowerBound", "replayed", "meanRounds", "interval95");

  private static final Set<String> NO_COLUMN =
      Set.of(RunOptions.METRICS.key(), RunOptions.PER_STATION.key(), RunOptions.TIMEOUT.key());
  private static final int MAX_PLOTS = 12;
  private static final int MAX_PAGE_ROWS = 1000;

  private final Supplier<Stream<Row>> rows;
  private final List<String> keys;
  private final List<String> fields = new ArrayList<>(FIELDS);
  private final List<String> measures = new ArrayList<>(List.of("rounds", "transmissions"));
  private final List<SettingRuns> groups;

  /** The keys whose values differ between settings. */
  private final List<String> varying;

  /** Prepares the report of these jobs, whose rows can be streamed more than once. */
  public SweepReport(List<RunSpec> jobs, Supplier<Stream<Row>> rows) {
    this.rows = rows;
    keys =
        Stream.concat(
                jobs.stream().flatMap(job -> job.settings().keySet().stream()), Stream.of("seed"))
            .filter(key -> !NO_COLUMN.contains(key))
            .distinct()
            .toList();
    fields.addAll(keys.contains(RunSpec.ADVERSARY + "family") ? ADVERSARY_FIELDS : List.of());
    // Later columns stand after the released ones, which so keep their places.
    fields.addAll(List.of("status", "error", "problem", "missing"));
    rows.get()
        .flatMap(Row::furtherMeasures)
        .distinct()
        .filter(name -> !fields.contains(name))
        .forEach(
            name -> {
              measures.add(name);
              fields.add(name);
            });
    fields.addAll(List.of("program", "command"));
    fields.removeAll(keys);
    fields.removeIf(name -> measures.indexOf(name) > 1 && keys.contains(RunSpec.SET + name));
    measures.retainAll(fields);
    groups = SettingRuns.of(rows.get());
    varying =
        keys.stream()
            .filter(
                key ->
                    key.equals("algorithm")
                        || groups.stream()
                                .map(group -> group.setting().text(key))
                                .distinct()
                                .count()
                            > 1)
            .toList();
  }

  /**
   * Writes {@code results.csv}, and the tables of stations that the plan asks for.
   *
   * @param files gives the path for a name in the sweep's folder
   */
  public void writeResults(Function<String, Path> files) {
    Stream<List<String>> header =
        Stream.of(Stream.concat(keys.stream().map(this::title), fields.stream()).toList());
    Stream<List<String>> body =
        rows.get()
            .map(
                row ->
                    Stream.concat(
                            keys.stream().map(row.spec()::text),
                            fields.stream()
                                .map(
                                    field ->
                                        field.equals("command")
                                            ? row.spec()
                                                .without(RunOptions.TIMEOUT.key()::equals)
                                                .command(List.of())
                                            : cell(row.value(field))))
                        .toList());
    OutputFile.writeCsv(files.apply("results.csv"), Stream.concat(header, body));
    groups.stream()
        .flatMap(group -> group.setting().find(RunOptions.PER_STATION).stream())
        .distinct()
        .forEach(name -> writeStations(name, files.apply(name)));
  }

  private void writeStations(String name, Path file) {
    Stream<List<String>> header =
        Stream.of(
            Stream.concat(keys.stream().map(this::title), StationTable.HEADER.stream()).toList());
    Stream<List<String>> body =
        rows.get()
            .filter(row -> row.spec().text(RunOptions.PER_STATION.key()).equals(name))
            .flatMap(
                row ->
                    row.value(Row.PER_STATION)
                        .valueStream()
                        .map(
                            station ->
                                Stream.concat(
                                        keys.stream().map(row.spec()::text),
                                        station.valueStream().map(JsonNode::asText))
                                    .toList()));
    OutputFile.writeCsv(file, Stream.concat(header, body));
  }

  /** Writes the summaries, the figures and the page. */
  public void writeSummary(String name, String plan, Function<String, Path> files) {
    OutputFile.writeCsv(
        files.apply("summary.csv"),
        summary(keys.stream().filter(key -> !key.equals("seed")).toList(), true).stream());
    List<List<String>> brief = summary(varying, false);
    Tables.latex(brief, varying.size(), files.apply("summary.tex"));
    List<Pages.Section> sections = new ArrayList<>();
    String counts =
        Row.STATUSES.stream()
            .filter(status -> total(status) > 0)
            .map(status -> total(status) + " " + status)
            .collect(Collectors.joining(", "));
    List<String> text =
        new ArrayList<>(
            List.of(
                "Runs: "
                    + counts
                    + ". Means, medians and 95% intervals (Student's t) are over a setting's complete runs; the others are counted."));
    text.addAll(
        brief.size() > MAX_PAGE_ROWS + 1
            ? List.of("The first " + MAX_PAGE_ROWS + " settings are shown.")
            : List.of());
    sections.add(
        new Pages.Section(
            "Summary",
            text,
            "",
            true,
            List.of(),
            brief.stream().limit(MAX_PAGE_ROWS + 1L).toList(),
            "summary.csv"));
    for (String measure : measures) {
      List<Plot> plots = plots(measure);
      List<Figure> figures =
          plots.stream().limit(MAX_PLOTS).flatMap(plot -> plot.figure().stream()).toList();
      for (int k = 0; k < figures.size(); k++) {
        String stem = measure.replaceAll("[^\\w-]", "_") + "-" + (k + 1);
        files.apply("figures/" + stem + ".png");
        figures.get(k).save(files.apply("figures/" + stem + ".svg").resolveSibling(""), stem);
      }
      List<String> notes =
          plots.size() > MAX_PLOTS
              ? List.of("The first " + MAX_PLOTS + " of " + plots.size() + " plots are shown.")
              : List.of();
      sections.add(
          new Pages.Section(
              measure.substring(0, 1).toUpperCase(Locale.ROOT) + measure.substring(1),
              notes,
              "",
              true,
              figures,
              List.of(),
              "results.csv"));
    }
    sections.add(
        new Pages.Section(
            "Plan",
            plan.lines().filter(line -> !line.isBlank()).toList(),
            "",
            true,
            List.of(),
            List.of(),
            "plan.yaml"));
    Pages.results("Sweep " + name, sections, files.apply("report.html"));
  }

  private int total(String status) {
    return groups.stream().mapToInt(group -> group.count(status)).sum();
  }

  /**
   * The full table has every column; the brief one leaves out statuses that never occur, and
   * details.
   */
  private List<List<String>> summary(List<String> shown, boolean full) {
    Map<String, Function<SettingRuns, String>> columns = new LinkedHashMap<>();
    shown.forEach(key -> columns.put(title(key), group -> group.setting().text(key)));
    columns.put("runs", group -> "" + group.size());
    Row.STATUSES.stream()
        .filter(status -> (full && !status.equals(Row.TIMED_OUT)) || total(status) > 0)
        .forEach(status -> columns.put(status, group -> "" + group.count(status)));
    for (String measure : measures) {
      Map<String, Function<Estimate, Double>> statistics =
          Map.of(
              "mean",
              Estimate::mean,
              "median",
              Estimate::median,
              "low",
              Estimate::low,
              "high",
              Estimate::high);
      for (String statistic :
          full || measure.equals("rounds")
              ? List.of("mean", "median", "low", "high")
              : List.of("mean")) {
        columns.put(
            measure + (full ? "-" : " ") + statistic,
            group ->
                number(
                    group
                        .estimate(measure)
                        .map(Objects.requireNonNull(statistics.get(statistic)))));
      }
    }
    Stream.of("bound", "lowerBound")
        .filter(bound -> groups.stream().anyMatch(group -> group.estimate(bound).isPresent()))
        .forEach(
            bound ->
                columns.put(
                    bound + (full ? "-" : " ") + "mean",
                    group -> number(group.estimate(bound).map(Estimate::mean))));
    return Stream.concat(
            Stream.of(List.copyOf(columns.keySet())),
            groups.stream()
                .map(
                    group -> columns.values().stream().map(column -> column.apply(group)).toList()))
        .toList();
  }

  /**
   * One plot for each varying key and each choice of the others, with a curve for each algorithm.
   */
  private List<Plot> plots(String measure) {
    List<Plot> plots = new ArrayList<>();
    List<String> axes =
        new ArrayList<>(
            varying.size() == 1
                ? varying
                : varying.stream().filter(key -> !key.equals("algorithm")).toList());
    axes.sort(
        Comparator.comparingLong(
            key -> -groups.stream().map(group -> group.setting().text(key)).distinct().count()));
    for (String axis : axes) {
      boolean numeric =
          groups.stream()
              .allMatch(
                  group ->
                      !group.setting().has(axis)
                          || Double.isFinite(Numbers.option(group.setting().text(axis))));
      Map<String, Plot> byRest = new LinkedHashMap<>();
      for (SettingRuns group :
          groups.stream().filter(group -> group.setting().has(axis)).toList()) {
        String rest =
            varying.stream()
                .filter(
                    key ->
                        !key.equals(axis) && !key.equals("algorithm") && group.setting().has(key))
                .map(key -> title(key) + " = " + group.setting().text(key))
                .collect(Collectors.joining(", "));
        Plot plot =
            byRest.computeIfAbsent(
                rest,
                key ->
                    new Plot(
                        "Mean " + measure + (rest.isEmpty() ? "" : " at " + rest),
                        title(axis),
                        measure));
        double x =
            numeric
                ? Numbers.option(group.setting().text(axis))
                : plot.category(group.setting().text(axis));
        String series = group.setting().text("algorithm");
        group
            .estimate(measure)
            .ifPresent(value -> plot.measured(series, x, value.mean(), value.low(), value.high()));
        if (measure.equals("rounds")) {
          group
              .estimate("bound")
              .ifPresent(bound -> plot.bound(series, series + ", bound", x, bound.mean()));
          group
              .estimate("lowerBound")
              .ifPresent(bound -> plot.bound(series, series + ", lower bound", x, bound.mean()));
        }
      }
      plots.addAll(byRest.values());
    }
    return plots;
  }

  /** Returns a key without its prefix, unless that would give two columns one name. */
  private String title(String key) {
    UnaryOperator<String> bare = text -> text.substring(text.indexOf('.') + 1);
    String name = bare.apply(key);
    return keys.stream().map(bare).filter(name::equals).count() > 1 || fields.contains(name)
        ? key
        : name;
  }

  private static String cell(JsonNode value) {
    return value.isContainerNode() ? value.toString() : value.asText("");
  }

  private static String number(Optional<Double> value) {
    return value
        .filter(Double::isFinite)
        .map(
            number ->
                new BigDecimal(number)
                    .setScale(2, RoundingMode.HALF_EVEN)
                    .stripTrailingZeros()
                    .toPlainString())
        .orElse("");
  }
}
