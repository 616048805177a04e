package org.sinrlab.testkit;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.sinrlab.engine.Check;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Violation;
import org.sinrlab.engine.problem.Miss;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;

/** The checked runs on the test's networks, which are made once, and what is demanded of them. */
final class ZooRuns {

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
                Deployment stations = result.scenario().network().deployment();
                throw subject.explainedComplaint(
                    "not complete on " + name + ": " + miss,
                    result.scenario(),
                    result.misses().stream()
                        .limit(1)
                        .filter(first -> first.station() != Miss.NOBODY)
                        .mapToLong(first -> stations.id(first.station()))
                        .findFirst());
              }
            });
  }

  void requireBounds() {
    results()
        .forEach(
            (name, result) -> {
              for (Violation late : result.violations()) {
                if (late.kind() == Violation.Kind.BOUND) {
                  throw subject.complaint(
                      "too many rounds on " + name + ": " + late.reason(),
                      result.scenario(),
                      late.station());
                }
              }
            });
  }

  void requireChecks() {
    results()
        .forEach(
            (name, result) -> {
              for (Check check : result.checks()) {
                if (!check.passed()) {
                  throw subject.complaint(
                      "of the checks on %s, '%s' failed in %s"
                          .formatted(name, check.name(), check.failure()),
                      result.scenario(),
                      culprit(result));
                }
              }
            });
  }

  /** Invariants are checked first, so a broken one of those is what the complaint is about. */
  private static OptionalLong culprit(Result result) {
    return result.violations().stream()
        .min(Comparator.comparing(violation -> violation.kind() != Violation.Kind.INVARIANT))
        .map(Violation::station)
        .orElse(OptionalLong.empty());
  }

  private Map<String, Result> results() {
    if (results.isEmpty()) {
      Map<String, Result> runs = new LinkedHashMap<>();
      networks
          .get()
          .forEach(
              (name, network) -> {
                for (Scenario scenario : subject.scenarios(network)) {
                  runs.put(name + " (" + scenario.problem().name() + ")", subject.run(scenario));
                }
              });
      results.putAll(runs);
    }
    return results;
  }
}
