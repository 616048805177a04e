package org.sinrlab.local;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.sinrlab.engine.observer.Audit;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.local.Echo.Outcome;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;

/** See {@link ChooseRepByEcho#agreement}. All outcomes of a group come in one round. */
final class EchoAgreement implements Invariant {
  @Override
  public String name() {
    return "Echo's agreement";
  }

  @Override
  public Observer watch(Network network, Audit audit) {
    return round -> {
      Map<Station, Map<Station, Outcome>> groups = new LinkedHashMap<>();
      round.forEachEvent(
          Outcome.class,
          (index, outcome) ->
              groups
                  .computeIfAbsent(outcome.group().get(0), judge -> new HashMap<>())
                  .put(network.station(index), outcome));
      groups.forEach(
          (judge, outcomes) ->
              audit.require(
                  agree(outcomes),
                  judge.id(),
                  () ->
                      "the square of station "
                          + judge.id()
                          + " did not agree on an eligible representative"));
    };
  }

  private static boolean agree(Map<Station, Outcome> outcomes) {
    Outcome any = outcomes.values().iterator().next();
    Outcome chosen = outcomes.get(any.representative());
    boolean right =
        chosen == null
            ? any.representative() == null
                && outcomes.values().stream().noneMatch(Outcome::eligible)
            : chosen.eligible();
    return right
        && outcomes.keySet().containsAll(any.group())
        && outcomes.values().stream()
            .allMatch(outcome -> Objects.equals(outcome.representative(), any.representative()));
  }
}
