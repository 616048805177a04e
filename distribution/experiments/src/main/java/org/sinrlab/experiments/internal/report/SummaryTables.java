package org.sinrlab.experiments.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.lowerbounds.Estimate;

/** The tables with a row for each setting. The first row of each is its header. */
final class SummaryTables {
  private static final Map<String, ToDoubleFunction<Estimate>> STATISTICS =
      Map.of(
          "mean",
          Estimate::mean,
          "median",
          Estimate::median,
          "low",
          Estimate::low,
          "high",
          Estimate::high);
  private static final List<String> ALL_STATISTICS = List.of("mean", "median", "low", "high");

  private final SweepColumns columns;

  SummaryTables(SweepColumns columns) {
    this.columns = columns;
  }

  /** Returns how many runs have a status. */
  int total(String status) {
    return columns.settings.stream().mapToInt(setting -> setting.count(status)).sum();
  }

  /** Returns every key, status and statistic. The columns of the first release come first. */
  List<List<String>> full() {
    Map<String, Function<SettingRuns, String>> table =
        start(
            columns.keys.stream().filter(key -> !key.equals(SweepColumns.SEED)).toList(),
            status -> !status.equals(Row.TIMED_OUT));
    columns.measures.stream().limit(2).forEach(measure -> add(table, measure, "-", ALL_STATISTICS));
    addBounds(table, "-");
    table.put(Row.TIMED_OUT, setting -> "" + setting.count(Row.TIMED_OUT));
    columns.measures.stream().skip(2).forEach(measure -> add(table, measure, "-", ALL_STATISTICS));
    return rows(table);
  }

  /** Leaves out the keys that do not vary, the statuses that never occur, and details. */
  List<List<String>> brief() {
    Map<String, Function<SettingRuns, String>> table =
        start(columns.varying, status -> total(status) > 0);
    columns.measures.forEach(
        measure ->
            add(table, measure, " ", measure.equals("rounds") ? ALL_STATISTICS : List.of("mean")));
    addBounds(table, " ");
    return rows(table);
  }

  /**
   * Returns mean rounds with a row for each network, or other setting, and a column an algorithm.
   */
  List<List<String>> comparison(Function<SettingRuns, String> cell) {
    List<String> algorithms = columns.values(SweepColumns.ALGORITHM);
    Map<String, List<String>> rows = new LinkedHashMap<>();
    for (SettingRuns setting : columns.settings) {
      String name = columns.describe(setting, SweepColumns.ALGORITHM::equals);
      List<String> row =
          rows.computeIfAbsent(
              name, key -> new ArrayList<>(Collections.nCopies(algorithms.size() + 1, "")));
      row.set(0, name.isEmpty() ? "all" : name);
      row.set(1 + algorithms.indexOf(setting.text(SweepColumns.ALGORITHM)), cell.apply(setting));
    }
    List<String> header = Stream.concat(Stream.of("network"), algorithms.stream()).toList();
    return Stream.concat(Stream.of(header), rows.values().stream()).toList();
  }

  /** Returns a setting's mean rounds, as a plain number. */
  static String meanRounds(SettingRuns setting) {
    return statistic(setting, "rounds", "mean");
  }

  /** Returns its mean rounds for people, with the interval and how many runs it rests on. */
  static String roundsWithInterval(SettingRuns setting) {
    int complete = setting.count(Row.COMPLETE);
    String share =
        complete == setting.size() ? "" : " (" + complete + " of " + setting.size() + ")";
    return setting
            .estimate("rounds")
            .map(
                rounds -> {
                  String form = rounds.mean() < 100 ? "%,.1f" : "%,.0f";
                  double half = rounds.high() - rounds.mean();
                  return String.format(Locale.ROOT, form, rounds.mean())
                      + (half > 0 ? " ± " + String.format(Locale.ROOT, form, half) : "");
                })
            .orElse("none")
        + share;
  }

  private Map<String, Function<SettingRuns, String>> start(
      List<String> keys, Predicate<String> shown) {
    Map<String, Function<SettingRuns, String>> table = new LinkedHashMap<>();
    keys.forEach(key -> table.put(columns.title(key), setting -> setting.text(key)));
    table.put("runs", setting -> "" + setting.size());
    Row.STATUSES.stream()
        .filter(shown)
        .forEach(status -> table.put(status, setting -> "" + setting.count(status)));
    return table;
  }

  private void addBounds(Map<String, Function<SettingRuns, String>> table, String joint) {
    Stream.of("bound", "lowerBound")
        .filter(
            bound -> columns.settings.stream().anyMatch(each -> each.estimate(bound).isPresent()))
        .forEach(bound -> add(table, bound, joint, List.of("mean")));
  }

  private static void add(
      Map<String, Function<SettingRuns, String>> table,
      String measure,
      String joint,
      List<String> statistics) {
    statistics.forEach(
        name -> table.put(measure + joint + name, setting -> statistic(setting, measure, name)));
  }

  private List<List<String>> rows(Map<String, Function<SettingRuns, String>> table) {
    return Stream.concat(
            Stream.of(List.copyOf(table.keySet())),
            columns.settings.stream()
                .map(setting -> table.values().stream().map(cell -> cell.apply(setting)).toList()))
        .toList();
  }

  /** Has two decimals, or for a small metric three digits. */
  private static String statistic(SettingRuns setting, String measure, String name) {
    return setting
        .estimate(measure)
        .map(Objects.requireNonNull(STATISTICS.get(name))::applyAsDouble)
        .filter(Double::isFinite)
        .map(BigDecimal::new)
        .map(
            number ->
                number.abs().compareTo(BigDecimal.ONE) < 0
                    ? number.round(new MathContext(3))
                    : number.setScale(2, RoundingMode.HALF_EVEN))
        .map(number -> number.stripTrailingZeros().toPlainString())
        .orElse("");
  }
}
