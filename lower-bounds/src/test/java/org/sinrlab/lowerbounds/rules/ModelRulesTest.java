package org.sinrlab.lowerbounds.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Ability;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Feedback;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Model;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.model.Station;

/** Recordings stand in for stations that use power, sensing and acknowledgements. */
class ModelRulesTest {
  private record Count(long value) implements Message {}

  /** What stations let slip of a counter that they share. */
  private enum Leak {
    NOTHING,
    POWER,
    MESSAGE,
    OUTPUT
  }

  /** Transmits three times, and waits the longer the more its radio has told it. */
  private record Chatter(Leak leak) implements AdHocAlgorithm {
    @Override
    public Set<Ability> abilities() {
      return Set.of(Ability.values());
    }

    @Override
    public Plan<StationContext> plan(Knowledge knowledge) {
      long[] shared = {0};
      return me -> new Talker(me, leak, ++shared[0]);
    }
  }

  private static final class Talker implements Protocol {
    private final StationContext me;
    private final Leak leak;
    private final long ticket;
    private long next;
    private int sent;

    Talker(StationContext me, Leak leak, long ticket) {
      this.me = me;
      this.leak = leak;
      this.ticket = ticket;
      me.sense(2);
      me.output(leak == Leak.OUTPUT ? ticket : new Object());
    }

    @Override
    public long nextAction(long from) {
      next = next < from ? from + me.self().id() : next;
      return sent < 3 ? next : NEVER;
    }

    @Override
    public Message act(long round) {
      if (nextAction(round) != round) {
        return null;
      }
      sent++;
      return new Count(leak == Leak.MESSAGE ? ticket : sent)
          .atPower(leak == Leak.POWER ? 1 + 1e-9 * (double) ticket : sent == 1 ? 0.2 : 1)
          .withAcknowledgement();
    }

    @Override
    public void hear(long round, Station sender, Message message) {
      next += message instanceof Feedback ? 2 : 0;
    }
  }

  private static ModelRules rules(Leak leak, Model model) {
    return new ModelRules(Simulator.of(model), network -> Scenario.of(network, new Chatter(leak)));
  }

  @ParameterizedTest
  @EnumSource
  void anHonestAlgorithmKeepsThemAll(Model model) {
    for (ModelRules.Rule rule : ModelRules.Rule.values()) {
      assertThat(rules(Leak.NOTHING, model).check(rule)).as(rule.name()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"POWER, at another power", "MESSAGE, another message", "OUTPUT, has put out 1"})
  void sharedMemoryShowsInWhateverItChanges(Leak leak, String words) {
    assertThat(
            rules(leak, Model.WEAK_DEVICES).check(ModelRules.Rule.ISOLATION).orElseThrow().reason())
        .contains("on its own", words);
  }
}
