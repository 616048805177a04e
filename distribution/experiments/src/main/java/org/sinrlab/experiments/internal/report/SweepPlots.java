package org.sinrlab.experiments.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sinrlab.experiments.internal.plan.PlotChoice;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.lowerbounds.Estimate;
import org.sinrlab.reports.Plot;

/** Chooses and fills a sweep's plots. A line joins only settings that differ in nothing but x. */
final class SweepPlots {
  /** More categories than this go on to a further plot. */
  private static final int MAX_CATEGORIES = 8;

  private static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  private final SweepColumns columns;

  SweepPlots(SweepColumns columns) {
    this.columns = columns;
  }

  /**
   * Returns the plots of a measure for a plan that asks for none: curves over each number that
   * varies, and before them all settings side by side, unless the curves of one kind of network
   * show them all.
   */
  List<Plot> usual(String measure) {
    List<String> axes =
        columns.varying.stream()
            .filter(this::isNumeric)
            .sorted(Comparator.comparing(key -> -columns.values(key).size()))
            .toList();
    List<Plot> curves = new ArrayList<>();
    Set<SettingRuns> shown = new HashSet<>();
    for (String axis : axes) {
      PlotChoice choice = new PlotChoice(axis, measure, SweepColumns.ALGORITHM, null, true);
      panels(choice)
          .forEach(
              (rest, members) -> {
                if (members.stream().map(each -> each.text(axis)).distinct().count() > 1) {
                  curves.add(plot(choice, rest, members));
                  shown.addAll(members);
                }
              });
    }
    if (shown.size() < columns.settings.size() || axes.size() < columns.varying.size() - 1) {
      String x = columns.varying.size() == 1 ? SweepColumns.ALGORITHM : PlotChoice.NETWORK;
      curves.addAll(0, chosen(new PlotChoice(x, measure, SweepColumns.ALGORITHM, null, false)));
    }
    return curves;
  }

  /**
   * Returns the plots of the failure rate that go with those a plan asks for. A measured x is not
   * used, since a run that crashed has none.
   */
  List<Plot> failuresBeside(List<PlotChoice> wanted) {
    List<PlotChoice> choices =
        wanted.stream()
            .map(
                choice -> {
                  Set<String> log = choice.log();
                  return new PlotChoice(
                      choice.x(),
                      columns.failureRate,
                      choice.series(),
                      log == null ? null : Set.of(log.contains("x") ? "x" : "none"),
                      false);
                })
            .filter(
                choice ->
                    choice.x().equals(PlotChoice.NETWORK) || columns.keys.contains(choice.x()))
            .distinct()
            .toList();
    return choices.isEmpty()
        ? usual(columns.failureRate)
        : choices.stream().flatMap(choice -> chosen(choice).stream()).toList();
  }

  /** Returns what a plot of a measure shows, as in "Mean rounds". */
  String subject(String measure) {
    return measure.equals(columns.failureRate) ? "Failure rate" : "Mean " + measure;
  }

  /** Returns one plot for each choice of what varies besides its x and its series. */
  List<Plot> chosen(PlotChoice choice) {
    List<Plot> plots = new ArrayList<>();
    panels(choice)
        .forEach(
            (rest, members) -> {
              if (isNumeric(choice.x())) {
                plots.add(plot(choice, rest, members));
                return;
              }
              List<String> names =
                  members.stream().map(each -> category(choice, each)).distinct().toList();
              for (int from = 0; from < names.size(); from += MAX_CATEGORIES) {
                List<String> part =
                    names.subList(from, Math.min(names.size(), from + MAX_CATEGORIES));
                plots.add(
                    plot(
                        choice,
                        rest,
                        members.stream()
                            .filter(each -> part.contains(category(choice, each)))
                            .toList()));
              }
            });
    return plots;
  }

  private Map<String, List<SettingRuns>> panels(PlotChoice choice) {
    boolean whole = choice.x().equals(PlotChoice.NETWORK);
    boolean measured = !whole && !columns.keys.contains(choice.x());
    // A measured x, such as the degree, stands for the numbers that made the network.
    Predicate<String> inside =
        key ->
            whole
                || key.equals(choice.x())
                || key.equals(choice.series())
                || columns.isSetOnlyOneWay(key)
                || (measured && key.matches("network|(?:generate|adversary)\\.(?!family).*"));
    return columns.settings.stream()
        .filter(setting -> whole || measured || !setting.text(choice.x()).isEmpty())
        .collect(
            Collectors.groupingBy(
                setting -> columns.describe(setting, inside),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private Plot plot(PlotChoice choice, String rest, List<SettingRuns> members) {
    boolean rate = choice.y().equals(columns.failureRate);
    Plot plot =
        new Plot(
            subject(choice.y()) + (rest.isEmpty() ? "" : ": " + rest),
            columns.keys.contains(choice.x()) ? columns.title(choice.x()) : choice.x(),
            rate ? "failure rate" : choice.y());
    Set<String> log = choice.log();
    if (log != null) {
      plot.logarithmic(log.contains("x"), log.contains("y"));
    }
    if (!choice.x().equals(choice.series())) {
      columns.values(choice.series()).forEach(value -> plot.series(series(choice, value)));
    }
    boolean numeric = isNumeric(choice.x());
    for (SettingRuns setting : members) {
      double x =
          numeric ? number(choice.x(), setting, rate) : plot.category(category(choice, setting));
      String series = series(choice, setting.text(choice.series()));
      Estimate value = rate ? setting.failureRate() : setting.estimate(choice.y()).orElse(NONE);
      int samples = rate ? setting.size() : setting.samples(choice.y());
      if (samples == setting.size()) {
        plot.measured(series, x, value.mean(), value.low(), value.high());
      } else if (samples > 0 || setting.failures() == setting.size()) {
        plot.partial(series, x, value.mean(), value.low(), value.high());
      }
      if (choice.bounds() && choice.y().equals("rounds")) {
        setting
            .estimate("bound")
            .ifPresent(bound -> plot.bound(series, series + ", bound", x, bound.mean()));
        setting
            .estimate("lowerBound")
            .ifPresent(bound -> plot.bound(series, series + ", lower bound", x, bound.mean()));
      }
    }
    return plot;
  }

  private String series(PlotChoice choice, String value) {
    if (choice.x().equals(choice.series())) {
      return "mean";
    }
    return Double.isNaN(Numbers.option(value)) && !value.isEmpty()
        ? value
        : columns.title(choice.series()) + "=" + (value.isEmpty() ? "default" : value);
  }

  private String category(PlotChoice choice, SettingRuns setting) {
    return choice.x().equals(PlotChoice.NETWORK)
        ? columns.describe(setting, choice.series()::equals)
        : setting.text(choice.x());
  }

  /** A measured x is the mean over the same runs as y, or over all if none is complete. */
  private double number(String x, SettingRuns setting, boolean ofAll) {
    return columns.keys.contains(x)
        ? Numbers.option(setting.text(x))
        : setting
            .estimate(x)
            .filter(complete -> !ofAll)
            .map(Estimate::mean)
            .orElse(setting.meanOfAll(x));
  }

  /** Tells whether x is a measured number, or a key whose values are all numbers but no IDs. */
  private boolean isNumeric(String x) {
    if (!columns.keys.contains(x)) {
      return !x.equals(PlotChoice.NETWORK);
    }
    return !Set.of("source", "network").contains(x)
        && columns.values(x).stream()
            .allMatch(value -> value.isEmpty() || Double.isFinite(Numbers.option(value)));
  }
}
