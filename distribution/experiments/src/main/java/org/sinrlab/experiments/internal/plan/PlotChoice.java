package org.sinrlab.experiments.internal.plan;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.support.Names;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.support.Numbers;

/**
 * A plot that a plan asks for.
 *
 * @param x a key of the plan, a measured number, or {@link #NETWORK}
 * @param y a measured number
 * @param series the key of the plan whose values are the curves
 * @param log the axes that are logarithmic, or null to let their values decide
 * @param bounds whether proved bounds are drawn beside rounds
 */
public record PlotChoice(
    String x, String y, String series, @Nullable Set<String> log, boolean bounds) {
  /** The x that names each setting as a whole, with all that varies but the series. */
  public static final String NETWORK = "network";

  /** The y that is the share of a setting's runs that are not complete. */
  public static final String FAILURE_RATE = "failure-rate";

  /** The numbers that every run measures. */
  public static final List<String> MEASURED =
      List.of(
          "rounds",
          "transmissions",
          "quietAfter",
          "bound",
          "stations",
          "eccentricity",
          "maxDegree",
          "log2Granularity",
          "idSpace");

  private static final List<String> KEYS = List.of("x", "y", "series", "log", "bounds");

  /**
   * Reads a plot's keys and values.
   *
   * @param planKeys the keys that the plan's runs have
   * @param measures the plan's metrics and its problems' figures
   */
  public static PlotChoice of(
      Map<String, Field> given, PlanParser parser, Set<String> planKeys, Set<String> measures) {
    given.forEach((key, value) -> require(parser, value, "a plot's key", key, KEYS));
    Map<String, String> keys = new TreeMap<>();
    planKeys.forEach(key -> keys.put(key.substring(key.indexOf('.') + 1), key));
    planKeys.forEach(key -> keys.put(key, key));
    List<String> ys = Stream.concat(MEASURED.stream(), measures.stream()).toList();
    List<String> xs =
        Stream.of(List.of(NETWORK), keys.keySet(), ys)
            .flatMap(Collection::stream)
            .distinct()
            .toList();
    String x = choose(given, parser, "x", NETWORK, xs);
    String series = choose(given, parser, "series", "algorithm", keys.keySet());
    Field log = given.get("log");
    Set<String> axes = log == null ? null : new HashSet<>(List.of(log.text().split(",", -1)));
    if (log != null && axes != null && !log.text().isEmpty()) {
      axes.forEach(axis -> require(parser, log, "log", axis, List.of("x", "y", "none")));
    }
    return new PlotChoice(
        keys.getOrDefault(x, x),
        choose(
            given,
            parser,
            "y",
            "rounds",
            Stream.concat(ys.stream(), Stream.of(FAILURE_RATE)).toList()),
        keys.getOrDefault(series, series),
        axes,
        choose(given, parser, "bounds", "false", List.of("true", "false", "True", "False"))
            .equalsIgnoreCase("true"));
  }

  private static String choose(
      Map<String, Field> given,
      PlanParser parser,
      String key,
      String fallback,
      Collection<String> allowed) {
    Field value = given.get(key);
    if (value == null) {
      return fallback;
    }
    require(parser, value, key, value.text(), allowed);
    return value.text();
  }

  private static void require(
      PlanParser parser, Field where, String what, String value, Collection<String> allowed) {
    if (!allowed.contains(value)) {
      throw parser.error(
          where, what + " cannot be " + Numbers.quote(value) + Names.hint(value, allowed));
    }
  }
}
