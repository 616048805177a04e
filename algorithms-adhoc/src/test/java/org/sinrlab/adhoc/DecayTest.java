package org.sinrlab.adhoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.family.Lattice;
import org.sinrlab.testkit.AlgorithmContract;

class DecayTest extends AlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return Plugins.discover().algorithms().get("decay");
  }

  @Test
  void eachRoundOfAPhaseHasHalfTheTransmittersOfTheLast() {
    // A clique of 17, so Δ = 16 and a phase has 8 rounds.
    Network clique = Network.of(Lattice.generate(17, 5, 0.1), Physics.DEFAULT);
    double[] sent = new double[8];
    Result result =
        Simulator.standard()
            .run(
                Scenario.of(clique, algorithm()).withSetting("phases", 2000).withUntil(Until.QUIET),
                round -> sent[(int) ((round.number() - 1) % 8)] += round.transmissions().size());
    assertThat(result.quietAfter().orElseThrow()).isBetween(8 * 2000L, 8 * 2001L);
    assertThat(sent[0]).isEqualTo(17 * 2000);
    assertThat(IntStream.range(1, 6).mapToDouble(step -> sent[step] / sent[step - 1]))
        .allMatch(ratio -> Math.abs(ratio - 0.5) < 0.04);
  }

  @Test
  void withPhasesOfOneRoundEveryInformedStationAlwaysTransmits() {
    Network line = Network.of(Lattice.generate(5, 5, 0.75), Physics.DEFAULT);
    Result result =
        Simulator.standard().run(Scenario.of(line, algorithm()).withSetting("phase-length", 1));
    assertThat(result.parameters()).containsEntry("phaseLength", 1L);
    assertThat(result.transmissions()).isEqualTo(result.rounds() * (result.rounds() + 1) / 2);
  }
}
