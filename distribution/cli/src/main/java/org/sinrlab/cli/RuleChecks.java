package org.sinrlab.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.sinrlab.engine.Scenario;
import org.sinrlab.lowerbounds.rules.Breach;
import org.sinrlab.lowerbounds.rules.ModelRules;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.runs.Deadline;
import org.sinrlab.runs.Run;

/**
 * What came of checking the model's rules for a review.
 *
 * @param breach the first that was found
 * @param obstacle why they could not all be checked; empty if they could
 */
record RuleChecks(Optional<Breach> breach, String obstacle) {
  /**
   * Checks the rules on runs like this one, without its faults. An interruption is left for the
   * search to notice.
   */
  static RuleChecks of(Run template, Scenario usual) {
    ModelRules rules =
        new ModelRules(
            template.simulator(),
            network ->
                usual
                    .withFaults(List.of())
                    .withChecks(true)
                    .withFaults(List.of())
                    .withNetwork(
                        Network.of(network.deployment(), usual.network().physics().withRange(1))));
    String obstacle = "";
    for (ModelRules.Rule rule : ModelRules.Rule.values()) {
      try {
        Optional<Breach> breach = new Deadline().meet(template.spec(), () -> rules.check(rule));
        if (breach.isPresent()) {
          return new RuleChecks(breach, breach.get().crashed() ? "its run crashed" : "");
        }
      } catch (InputException e) {
        obstacle = "its networks were refused, because " + e.getMessage();
      } catch (Deadline.Passed e) {
        return new RuleChecks(Optional.empty(), "its runs passed --timeout");
      } catch (CancellationException e) {
        Thread.currentThread().interrupt();
        return new RuleChecks(Optional.empty(), "it was interrupted");
      }
    }
    return new RuleChecks(Optional.empty(), obstacle);
  }
}
