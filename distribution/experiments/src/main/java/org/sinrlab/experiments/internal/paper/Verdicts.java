package org.sinrlab.experiments.internal.paper;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.sinrlab.experiments.internal.paper.Experiment.Measured;
import org.sinrlab.experiments.internal.paper.Experiment.Verdict;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.lowerbounds.Estimate;

/** The rules by which experiments are judged. Each reads only the runs' data. */
public final class Verdicts {
  static final List<String> PAPERS =
      List.of("gran-ubr", "diam-ubr", "size-ubr", "general-broadcast");

  private Verdicts() {}

  /**
   * Requires each run with a guarantee to complete within its bounds, and then applies the
   * experiment's rule.
   */
  public static Verdict judge(Measured data) {
    List<Row> promised = data.rows().stream().filter(row -> !Experiment.isOverridden(row)).toList();
    Optional<Row> broken =
        promised.stream()
            .filter(
                row ->
                    !row.status().equals(Row.COMPLETE)
                        || row.rounds() > row.number("bound")
                        || row.rounds() < row.number("lowerBound"))
            .findFirst();
    if (broken.isPresent()) {
      Row row = broken.get();
      return new Verdict(
          false,
          "The run "
              + row.spec().settings()
              + " ended as "
              + row.status()
              + ". "
              + row.fields().path("error").asText(""));
    }
    Verdict own = data.experiment().rule().apply(data);
    return new Verdict(
        own.holds(),
        "All "
            + promised.size()
            + (promised.size() < data.rows().size() ? " runs without an override" : " runs")
            + " complete, and none breaks a proved bound.\n"
            + own.text());
  }

  /** Requires every curve to end above its start, and says by how much. */
  static Verdict rise(Measured data) {
    return new Verdict(
        data.names().stream().allMatch(name -> growth(data.rounds(name)) > 1), growths(data));
  }

  /** Requires gran-ubr's bound to rise and diam-ubr's to stay, hop for hop. */
  static Verdict granularity(Measured data) {
    ToDoubleFunction<Row> phase = row -> row.fields().at("/parameters/phaseLength").asDouble();
    double known = growth(data.curve("gran-ubr", phase));
    double unknown = growth(data.curve("diam-ubr", phase));
    return new Verdict(
        known > 2 && unknown == 1,
        format(
            "A phase of gran-ubr grows %.1f-fold, and one of diam-ubr %.1f-fold.", known, unknown));
  }

  /**
   * Requires ad hoc rounds to grow at least as the row widens, and local ones no faster than log²
   * of that.
   */
  static Verdict gap(Measured data) {
    NavigableMap<Double, Estimate> any = data.rounds("gran-ubr");
    double polylog = Math.pow(Math.log(any.lastKey()) / Math.log(any.firstKey()), 2);
    boolean local =
        Stream.of("gran-ubr", "diam-ubr", "gran-ubr-fast")
            .allMatch(name -> growth(data.rounds(name)) <= polylog);
    boolean adHoc =
        Stream.of("general-broadcast", "round-robin")
            .allMatch(name -> growth(data.rounds(name)) >= any.lastKey() / any.firstKey() / 2);
    return new Verdict(local && adHoc, growths(data) + format(" log² Δ grows %.1f-fold.", polylog));
  }

  /** Requires the dilution to keep growing with n at α = 2, and to settle at α = 3. */
  static Verdict penalty(Measured data) {
    ToDoubleFunction<Row> dilution = row -> row.fields().at("/parameters/dilution").asDouble();
    NavigableMap<Double, Estimate> two = data.curve("α = 2", dilution);
    NavigableMap<Double, Estimate> three = data.curve("α = 3", dilution);
    return new Verdict(
        growth(two) > 1 && growth(three) == 1,
        format(
            "The certified dilution goes from %.0f to %.0f at α = 2, and from %.0f to %.0f at α = 3.",
            first(two), last(two), first(three), last(three)));
  }

  /**
   * Requires every dilution that failed a check to be below the tight one, and that at most the
   * paper's.
   */
  static Verdict constants(Measured data) {
    ToDoubleFunction<Row> dilution = row -> row.fields().at("/parameters/dilution").asDouble();
    Map<Double, Boolean> worked = new TreeMap<>();
    data.rows().stream()
        .filter(Experiment::isOverridden)
        .forEach(
            row ->
                worked.merge(
                    dilution.applyAsDouble(row),
                    row.status().equals(Row.COMPLETE),
                    Boolean::logicalAnd));
    List<Double> passed =
        worked.keySet().stream().filter(d -> worked.getOrDefault(d, false)).toList();
    List<Double> failed = worked.keySet().stream().filter(d -> !passed.contains(d)).toList();
    double tight = last(data.curve("tight", dilution));
    double paper = last(data.curve("paper", dilution));
    return new Verdict(
        failed.stream().allMatch(d -> d < tight) && tight <= paper,
        format(
            "The pivotal dilution is %.0f in the paper and %.0f when certified. With one value on every grid, and no guarantee, all checks passed here at %s, and some failed at %s. The paper's constants take %.1f times the rounds of the tight ones.",
            paper,
            tight,
            listed(passed),
            listed(failed),
            last(data.rounds("paper")) / last(data.rounds("tight"))));
  }

  /** Says where each baseline beats each algorithm with a proof. It adds no requirement. */
  static Verdict race(Measured data) {
    StringBuilder text = new StringBuilder();
    for (String baseline : List.of("round-robin", "decay")) {
      for (String name : Stream.concat(PAPERS.stream(), Stream.of("gran-ubr-fast")).toList()) {
        NavigableMap<Double, Estimate> ours = data.rounds(name);
        NavigableMap<Double, Estimate> theirs = data.rounds(baseline);
        double factor = last(ours) / last(theirs);
        text.append(
            factor > 1
                ? format(
                    "At n = %.0f, %s is %s times as fast as %s",
                    ours.lastKey(), baseline, rounded(factor), name)
                : format(
                    "At n = %.0f, %s is %s times as fast as %s",
                    ours.lastKey(), name, rounded(1 / factor), baseline));
        text.append(factor > 1 ? turningPoint(ours, theirs) : "").append(".\n");
      }
    }
    return new Verdict(true, text.toString().strip());
  }

  /** Fits a power of n to the ratio of two curves, and follows it to 1 if it falls beyond doubt. */
  private static String turningPoint(
      NavigableMap<Double, Estimate> ours, NavigableMap<Double, Estimate> theirs) {
    SimpleRegression fit = new SimpleRegression();
    ours.forEach(
        (n, value) ->
            fit.addData(
                Math.log(n),
                Math.log(value.mean() / Objects.requireNonNull(theirs.get(n)).mean())));
    double n = Math.exp(-fit.getIntercept() / fit.getSlope());
    boolean turns = fit.getSlope() + fit.getSlopeConfidenceInterval() < 0 && n < 1e12;
    return turns
        ? "; that would turn near n = " + rounded(n) + " (extrapolated)"
        : "; the data show no turn";
  }

  private static String growths(Measured data) {
    NavigableMap<Double, Estimate> any = data.rounds(data.names().get(0));
    return format(
            "From %s = %s to %s, rounds%s grow: ",
            data.experiment().xLabel(),
            Numbers.brief(any.firstKey()),
            Numbers.brief(any.lastKey()),
            data.experiment().perHop() ? " per hop" : "")
        + data.names().stream()
            .map(name -> format("%.1f-fold for %s", growth(data.rounds(name)), name))
            .collect(Collectors.joining(", "))
        + ".";
  }

  private static String listed(List<Double> values) {
    return values.isEmpty()
        ? "none"
        : values.stream().map(Numbers::brief).collect(Collectors.joining(", "));
  }

  private static double growth(NavigableMap<Double, Estimate> curve) {
    return last(curve) / first(curve);
  }

  private static double first(NavigableMap<Double, Estimate> curve) {
    return curve.firstEntry().getValue().mean();
  }

  private static double last(NavigableMap<Double, Estimate> curve) {
    return curve.lastEntry().getValue().mean();
  }

  private static String rounded(double value) {
    return value < 10
        ? format("%.1f", value)
        : format("%,.0f", new BigDecimal(value).round(new MathContext(2)));
  }

  @FormatMethod
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
