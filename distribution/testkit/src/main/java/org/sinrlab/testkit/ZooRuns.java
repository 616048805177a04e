package org.sinrlab.testkit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sinrlab.engine.Check;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.problem.Miss;
import org.sinrlab.model.Network;

/** The checked runs on the test's networks, which are made once, and what is demanded of them. */
final class ZooRuns {
  private static final Pattern STATION = Pattern.compile("\\b(?:station|leader) (\\d{1,18})\\b");

  private final Subject subject;
  private final Supplier<Map<String, Network>> networks;
  private final Map<String, Result> results = new LinkedHashMap<>();

  ZooRuns(Subject subject, Supplier<Map<String, Network>> networks) {
    this.subject = subject;
    this.networks = networks;
  }

  void requireGoals() {
    results()
        .forEach(
            (name, result) -> {
              if (!result.isComplete()) {
                String miss =
                    result.misses().stream()
                        .map(Miss::reason)
                        .findFirst()
                        .orElse("the goal was not met");
                throw complaint("not complete on " + name + ": " + miss, result);
              }
            });
  }

  void requireBounds() {
    results()
        .forEach(
            (name, result) -> {
              if (result.rounds() > result.bound().orElse(Long.MAX_VALUE)) {
                Network network = result.scenario().network();
                int last =
                    IntStream.range(0, network.size())
                        .filter(k -> result.doneAt(k).orElse(0) == result.rounds())
                        .findFirst()
                        .orElseThrow();
                throw complaint(
                    "too many rounds on %s: the bound is %d, but station %d was not done until round %d"
                        .formatted(
                            name,
                            result.bound().getAsLong(),
                            network.station(last).id(),
                            result.rounds()),
                    result);
              }
            });
  }

  void requireChecks() {
    results()
        .forEach(
            (name, result) -> {
              for (Check check : result.checks()) {
                if (!check.passed()) {
                  throw complaint(
                      "of the checks on %s, '%s' failed in %s"
                          .formatted(name, check.name(), check.failure()),
                      result);
                }
              }
            });
  }

  /** Points to the first station that the text names, or to the source if the fault has none. */
  private AssertionError complaint(String what, Result result) {
    Network network = result.scenario().network();
    OptionalLong named =
        STATION
            .matcher(what)
            .results()
            .mapToLong(match -> Long.parseLong(match.group(1)))
            .filter(id -> network.deployment().indexOf(id).isPresent())
            .findFirst();
    return subject.complaint(what, result.scenario(), named);
  }

  private Map<String, Result> results() {
    if (results.isEmpty()) {
      Map<String, Result> runs = new LinkedHashMap<>();
      networks
          .get()
          .forEach(
              (name, network) -> {
                for (Scenario scenario : subject.scenarios(network)) {
                  runs.put(
                      name + " (" + scenario.problem().name() + ")", subject.run(scenario, false));
                }
              });
      results.putAll(runs);
    }
    return results;
  }
}
