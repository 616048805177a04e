package org.sinrlab.testkit;

import java.util.Collection;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Assumptions;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.lowerbounds.falsify.Failure;
import org.sinrlab.lowerbounds.falsify.Falsifier;
import org.sinrlab.lowerbounds.falsify.Finding;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;

/** The kit's search for a network that refutes the algorithm. */
final class ShortSearch {
  private static final int MAX_SIZE = 20;

  /** About that of the zoo, so that the search asks for no more memory or time than that does. */
  private static final long MAX_ID = 4096;

  private final Subject subject;

  ShortSearch(Subject subject) {
    this.subject = subject;
  }

  /** Searches each problem at the physics of the first of these networks that has two stations. */
  void run(Collection<Network> networks, int budget) {
    Network model =
        networks.stream()
            .filter(network -> network.size() > 1)
            .findFirst()
            .orElseGet(() -> Zoo.of(0, 0, 1, 0));
    for (Problem problem : subject.algorithm().problems()) {
      Finding finding;
      try {
        // One thread, because nothing has told the author that runs may share the algorithm.
        finding =
            Falsifier.of(subject.simulator(), subject.scenario(model, problem))
                .withThreads(1)
                .withBudget(budget)
                .withMaxSize(MAX_SIZE)
                .withMaxId(MAX_ID)
                .refute();
      } catch (InputException refused) {
        Assumptions.abort("there is nothing to search: " + refused.getMessage());
        return;
      }
      if (finding.state() == Finding.State.INTERRUPTED) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the search was interrupted");
      }
      finding.failure().ifPresent(failure -> complain(finding.scenario().orElseThrow(), failure));
    }
  }

  /** A test may fit its settings to each network, and then those of the search prove nothing. */
  private void complain(Scenario found, Failure failure) {
    Scenario fitted = subject.scenario(found.network(), found.problem());
    if (fitted.settings().equals(found.settings()) && found.maxRounds() <= fitted.maxRounds()) {
      throw subject.explainedComplaint(
          "the search found a network of %d stations on which %s fails: %s"
              .formatted(found.network().size(), found.problem().name(), failure.reason()),
          found,
          failure.station());
    }
  }
}
