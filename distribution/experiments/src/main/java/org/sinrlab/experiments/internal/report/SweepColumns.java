package org.sinrlab.experiments.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinrlab.experiments.internal.plan.PlotChoice;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;

/** What a finished sweep set and what it measured, and the names by which its reports call them. */
final class SweepColumns {
  static final String ALGORITHM = "algorithm";
  static final String SEED = "seed";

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

  /** The plan's keys, and the seed. */
  final List<String> keys;

  /** The fields of an outcome that {@code results.csv} has. */
  final List<String> fields = new ArrayList<>(FIELDS);

  /** The fields that are summarised and plotted. */
  final List<String> measures = new ArrayList<>(List.of("rounds", "transmissions"));

  /** The runs by setting. */
  final List<SettingRuns> settings;

  /** The algorithm, and the other keys whose values differ between settings. */
  final List<String> varying;

  /** The name of the failure rate, which gives way to a plugin's measure of that name. */
  final String failureRate;

  SweepColumns(List<RunSpec> runs, Supplier<Stream<Row>> rows) {
    keys =
        Stream.concat(
                runs.stream().flatMap(run -> run.settings().keySet().stream()), Stream.of(SEED))
            .distinct()
            .filter(key -> !NO_COLUMN.contains(key))
            .toList();
    settings = SettingRuns.of(rows.get());
    varying = keys.stream().filter(key -> key.equals(ALGORITHM) || values(key).size() > 1).toList();
    fields.addAll(keys.contains(RunOptions.FAMILY.key()) ? ADVERSARY_FIELDS : List.of());
    // Later columns stand after the released ones, which so keep their places.
    fields.addAll(List.of("status", "error", "problem", "missing"));
    List<String> further =
        settings.stream()
            .flatMap(setting -> setting.furtherMeasures().stream())
            .distinct()
            .filter(
                name ->
                    !fields.contains(name)
                        && !keys.contains(name)
                        && !keys.contains(RunSpec.SET + name))
            .toList();
    measures.addAll(further);
    failureRate =
        (further.contains(PlotChoice.FAILURE_RATE) ? "run-" : "") + PlotChoice.FAILURE_RATE;
    fields.addAll(further);
    fields.addAll(List.of("program", "command"));
    fields.removeAll(keys);
  }

  /** Returns how many runs have a status. */
  int total(String status) {
    return settings.stream().mapToInt(setting -> setting.count(status)).sum();
  }

  /** Returns the fields of the proved bounds that some run has. */
  List<String> bounds() {
    return Stream.of("bound", "lowerBound")
        .filter(bound -> settings.stream().anyMatch(each -> each.samples(bound) > 0))
        .toList();
  }

  /** Sorts the settings by all else that varies, which is mostly the network, and by algorithm. */
  Map<String, Map<String, SettingRuns>> byNetworkAndAlgorithm() {
    Map<String, Map<String, SettingRuns>> rows = new LinkedHashMap<>();
    for (SettingRuns setting : settings) {
      String name = describe(setting, ALGORITHM::equals);
      rows.computeIfAbsent(name.isEmpty() ? "all" : name, key -> new HashMap<>())
          .put(setting.text(ALGORITHM), setting);
    }
    return rows;
  }

  /** Tells whether any run is not complete. */
  boolean hasFailures() {
    return settings.stream().anyMatch(setting -> setting.failures() > 0);
  }

  /** Returns a key's values, in order of their first appearance. */
  List<String> values(String key) {
    return settings.stream().map(setting -> setting.text(key)).distinct().toList();
  }

  /** Tells whether a parameter has one value, and differs only because some plugins lack it. */
  boolean isSetOnlyOneWay(String key) {
    return key.startsWith(RunSpec.SET)
        && values(key).stream().filter(value -> !value.isEmpty()).count() == 1
        && settings.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.text(ALGORITHM),
                    Collectors.mapping(each -> each.text(key), Collectors.toSet())))
            .values()
            .stream()
            .allMatch(own -> own.size() == 1);
  }

  /** Returns a key without its prefix, unless that would give two columns one name. */
  String title(String key) {
    String name = bare(key);
    return keys.stream().map(SweepColumns::bare).filter(name::equals).count() > 1
            || fields.contains(name)
        ? key
        : name;
  }

  /** Names a setting by the keys that vary, other than those left out, as in "uniform n=300". */
  String describe(SettingRuns setting, Predicate<String> leftOut) {
    return varying.stream()
        .filter(leftOut.negate())
        .filter(key -> !setting.text(key).isEmpty())
        .sorted(Comparator.comparing(key -> !isName(key)))
        .map(key -> isName(key) ? setting.text(key) : title(key) + "=" + setting.text(key))
        .collect(Collectors.joining(" "));
  }

  /** Tells whether a key's values speak for themselves. */
  private static boolean isName(String key) {
    return Set.of(ALGORITHM, "network", "generate.family").contains(key);
  }

  private static String bare(String key) {
    return key.substring(key.indexOf('.') + 1);
  }
}
