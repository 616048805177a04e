package org.sinrlab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.sinrlab.engine.plugin.Formula;
import org.sinrlab.lowerbounds.falsify.Evidence;
import org.sinrlab.lowerbounds.falsify.Finding;
import org.sinrlab.lowerbounds.falsify.Investigation;
import org.sinrlab.runs.Run;

/** All that a review has learnt of an algorithm on one problem. */
record Review(Run template, Optional<Formula> order, RuleChecks rules, Investigation search) {
  /** The kinds of evidence that the search itself does not give. */
  static final String ISOLATION = "isolation";

  static final String TIMEOUT = "timeout";
  private static final String CRASH = "crash";

  String problem() {
    return template.scenario().problem().name();
  }

  boolean isFinished() {
    return search.finding().state() == Finding.State.FINISHED;
  }

  /** Returns what speaks against the algorithm, the gravest first. */
  List<Evidence> evidence() {
    List<Evidence> all = new ArrayList<>(search.refutation().stream().toList());
    rules
        .breach()
        .filter(breach -> !breach.crashed() || all.isEmpty())
        .ifPresent(
            breach ->
                all.add(
                    new Evidence(
                        breach.crashed() ? CRASH : ISOLATION,
                        breach.reason(),
                        breach.scenario(),
                        Map.of(),
                        OptionalLong.of(breach.station()),
                        false)));
    all.addAll(search.suspicions());
    if (search.finding().state() == Finding.State.TIMED_OUT && search.refutation().isEmpty()) {
      all.add(
          new Evidence(
              TIMEOUT,
              "a run passed --timeout, which stopped the review",
              search.finding().scenario().orElseThrow(),
              search.options(),
              OptionalLong.empty(),
              true));
    }
    return all;
  }

  /** Tells whether a piece of its evidence refutes, provided that the saved run fails too. */
  boolean isProof(Evidence evidence) {
    return search.refutation().equals(Optional.of(evidence)) || evidence.kind().equals(CRASH);
  }
}
