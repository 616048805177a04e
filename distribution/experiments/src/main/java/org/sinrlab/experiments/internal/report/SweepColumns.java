package org.sinrlab.experiments.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    fields.addAll(further);
    fields.addAll(List.of("program", "command"));
    fields.removeAll(keys);
  }

  /** Returns a key's values, in order of their first appearance. */
  List<String> values(String key) {
    return settings.stream().map(setting -> setting.text(key)).distinct().toList();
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
