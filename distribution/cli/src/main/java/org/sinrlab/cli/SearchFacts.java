package org.sinrlab.cli;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sinrlab.lowerbounds.falsify.FailureRate;
import org.sinrlab.lowerbounds.falsify.Investigation;
import org.sinrlab.runs.RunSpec;

/**
 * What both {@code falsify} and {@code review} say of their searches, of which there is one a
 * problem.
 */
final class SearchFacts {
  static final String FAR_FROM_LEAST = "a far smaller network may show it too";

  private SearchFacts() {}

  /** Returns the JSON fields on what was held fixed, and on the worst rate of failure. */
  static Map<String, @Nullable Object> fields(List<Investigation> searches) {
    Optional<FailureRate> worst =
        searches.stream()
            .flatMap(each -> each.worstRate().stream())
            .max(
                Comparator.comparingDouble(
                    rate -> rate.rate() / Math.max(Double.MIN_NORMAL, rate.allowed())));
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("heldFixed", heldFixed(searches));
    fields.put("worstFailureRate", worst.map(FailureRate::rate).orElse(null));
    fields.put("worstFailureRateLow", worst.map(FailureRate::low).orElse(null));
    fields.put("worstFailureRateHigh", worst.map(FailureRate::high).orElse(null));
    fields.put("worstFailureRateStations", worst.map(FailureRate::stations).orElse(null));
    fields.put("worstFailureRateSeeds", worst.map(FailureRate::runs).orElse(null));
    return fields;
  }

  /** Where the searches differ, it lists their values. */
  static Map<String, String> heldFixed(List<Investigation> searches) {
    Map<String, Set<String>> values = new LinkedHashMap<>();
    searches.forEach(
        each ->
            each.heldFixed()
                .forEach(
                    (key, value) ->
                        values.computeIfAbsent(key, same -> new LinkedHashSet<>()).add(value)));
    Map<String, String> fixed = new LinkedHashMap<>();
    values.forEach((key, some) -> fixed.put(key, String.join(",", some)));
    return fixed;
  }

  static String words(Map<String, String> options) {
    return options.entrySet().stream()
        .map(each -> each.toString().replace(RunSpec.SET, ""))
        .collect(Collectors.joining(" "));
  }
}
