package org.sinrlab.experiments.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sinrlab.experiments.internal.report.PrintedTable.Cell;
import org.sinrlab.experiments.internal.report.PrintedTable.Column;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.lowerbounds.Estimate;

/** A sweep's comparison and summary as people read them. */
final class PrintedTables {
  private final SweepColumns columns;

  PrintedTables(SweepColumns columns) {
    this.columns = columns;
  }

  /** Returns mean rounds, with a row for each network and a column for each algorithm. */
  PrintedTable comparison() {
    Precision precision = precision("rounds");
    Map<String, Map<String, SettingRuns>> rows = columns.byNetworkAndAlgorithm();
    List<Column> all = new ArrayList<>();
    for (String algorithm : columns.values(SweepColumns.ALGORITHM)) {
      List<Cell> cells =
          rows.values().stream()
              .map(row -> Optional.ofNullable(row.get(algorithm)))
              .map(cell -> cell.map(each -> mean(each, "rounds", precision)).orElse(Cell.EMPTY))
              .toList();
      all.add(new Column(algorithm, cells));
    }
    return new PrintedTable("network", List.copyOf(rows.keySet()), all);
  }

  /** Returns a row for each setting. Statuses, failures and bounds appear only if there are any. */
  PrintedTable summary() {
    List<Column> all = new ArrayList<>();
    all.add(column("runs", setting -> Cell.of("" + setting.size())));
    if (columns.hasFailures()) {
      for (String status : Row.STATUSES) {
        if (!status.equals(Row.COMPLETE) && columns.total(status) > 0) {
          all.add(column(status, setting -> Cell.of("" + setting.count(status))));
        }
      }
      Precision rates =
          Precision.of(columns.settings.stream().map(SettingRuns::failureRate).toList());
      all.add(column("failure rate", setting -> rate(setting.failureRate(), rates)));
    }
    for (String measure : columns.measures) {
      Precision precision = precision(measure);
      all.add(column(measure, setting -> mean(setting, measure, precision)));
      if (measure.equals("rounds")) {
        all.add(column("median rounds", each -> plain(each, measure, Estimate::median, precision)));
      }
    }
    for (String bound : columns.bounds()) {
      Precision precision = precision(bound);
      all.add(column(bound, setting -> plain(setting, bound, Estimate::mean, precision)));
    }
    List<String> names =
        columns.settings.stream().map(setting -> columns.describe(setting, key -> false)).toList();
    return new PrintedTable("setting", names, all);
  }

  private Column column(String heading, Function<SettingRuns, Cell> cell) {
    return new Column(heading, columns.settings.stream().map(cell).toList());
  }

  private Precision precision(String measure) {
    return Precision.of(
        columns.settings.stream().flatMap(setting -> setting.estimate(measure).stream()).toList());
  }

  private static Cell rate(Estimate rate, Precision precision) {
    String ends = "[" + precision.format(rate.low()) + ", " + precision.format(rate.high()) + "]";
    return new Cell(precision.format(rate.mean()), "", ends);
  }

  private static Cell plain(
      SettingRuns setting, String measure, ToDoubleFunction<Estimate> part, Precision precision) {
    return setting
        .estimate(measure)
        .map(
            value ->
                new Cell(precision.format(part.applyAsDouble(value)), "", share(setting, measure)))
        .orElse(Cell.EMPTY);
  }

  private static Cell mean(SettingRuns setting, String measure, Precision precision) {
    String share = share(setting, measure);
    return setting
        .estimate(measure)
        .map(
            value -> {
              double half = value.high() - value.mean();
              String spread =
                  half > Precision.NOISE * Math.abs(value.mean()) ? precision.format(half) : "";
              return new Cell(precision.format(value.mean()), spread, share);
            })
        .orElse(setting.failures() == setting.size() ? new Cell("none", "", share) : Cell.EMPTY);
  }

  /** Says on how many runs a number rests, unless on all. */
  private static String share(SettingRuns setting, String measure) {
    int samples = setting.samples(measure);
    return samples == setting.size() ? "" : "(" + samples + " of " + setting.size() + " runs)";
  }
}
