package org.sinrlab.experiments.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.lowerbounds.Estimate;

/** A sweep's summary and comparison as CSV. The first row of each is its header. */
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

  /** Returns every key, status and statistic. Released columns keep their places. */
  List<List<String>> full() {
    Map<String, Function<SettingRuns, String>> table = new LinkedHashMap<>();
    columns.keys.stream()
        .filter(key -> !key.equals(SweepColumns.SEED))
        .forEach(key -> table.put(columns.title(key), setting -> setting.text(key)));
    table.put("runs", setting -> "" + setting.size());
    Row.STATUSES.stream()
        .filter(status -> !status.equals(Row.TIMED_OUT))
        .forEach(status -> table.put(status, setting -> "" + setting.count(status)));
    columns.measures.stream().limit(2).forEach(measure -> add(table, measure, ALL_STATISTICS));
    columns.bounds().forEach(bound -> add(table, bound, List.of("mean")));
    table.put(Row.TIMED_OUT, setting -> "" + setting.count(Row.TIMED_OUT));
    columns.measures.stream().skip(2).forEach(measure -> add(table, measure, ALL_STATISTICS));
    addFailureRate(table);
    return rows(table);
  }

  /**
   * Returns mean rounds with a row for each network, or other setting, and a column an algorithm.
   * If any run failed, the algorithms' failure rates follow.
   */
  List<List<String>> comparison() {
    List<String> algorithms = columns.values(SweepColumns.ALGORITHM);
    List<String> rated = columns.hasFailures() ? algorithms : List.of();
    List<String> header = new ArrayList<>(List.of("network"));
    header.addAll(algorithms);
    rated.forEach(algorithm -> header.add(algorithm + "-" + columns.failureRate));
    List<List<String>> table = new ArrayList<>(List.of(header));
    columns
        .byNetworkAndAlgorithm()
        .forEach(
            (name, settings) -> {
              List<String> row = new ArrayList<>(List.of(name));
              for (String algorithm : algorithms) {
                SettingRuns setting = settings.get(algorithm);
                row.add(setting == null ? "" : statistic(setting, "rounds", "mean"));
              }
              for (String algorithm : rated) {
                SettingRuns setting = settings.get(algorithm);
                row.add(setting == null ? "" : plain(setting.failureRate().mean()));
              }
              table.add(row);
            });
    return table;
  }

  private void addFailureRate(Map<String, Function<SettingRuns, String>> table) {
    table.put(columns.failureRate, setting -> plain(setting.failureRate().mean()));
    table.put(columns.failureRate + "-low", setting -> plain(setting.failureRate().low()));
    table.put(columns.failureRate + "-high", setting -> plain(setting.failureRate().high()));
  }

  private static void add(
      Map<String, Function<SettingRuns, String>> table, String measure, List<String> statistics) {
    statistics.forEach(
        name -> table.put(measure + "-" + name, setting -> statistic(setting, measure, name)));
  }

  private List<List<String>> rows(Map<String, Function<SettingRuns, String>> table) {
    return Stream.concat(
            Stream.of(List.copyOf(table.keySet())),
            columns.settings.stream()
                .map(setting -> table.values().stream().map(cell -> cell.apply(setting)).toList()))
        .toList();
  }

  private static String statistic(SettingRuns setting, String measure, String name) {
    return setting
        .estimate(measure)
        .map(Objects.requireNonNull(STATISTICS.get(name))::applyAsDouble)
        .filter(Double::isFinite)
        .map(SummaryTables::plain)
        .orElse("");
  }

  /** Has two decimals, or for a small number three digits. */
  private static String plain(double value) {
    BigDecimal number = new BigDecimal(value);
    return (Math.abs(value) < 1
            ? number.round(new MathContext(3))
            : number.setScale(2, RoundingMode.HALF_EVEN))
        .stripTrailingZeros()
        .toPlainString();
  }
}
