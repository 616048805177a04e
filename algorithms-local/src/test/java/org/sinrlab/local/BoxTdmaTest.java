package org.sinrlab.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.family.Uniform;
import org.sinrlab.testkit.Zoo;

class BoxTdmaTest extends LocalAlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return Plugins.discover().algorithms().get("box-tdma");
  }

  @Test
  void eachStationTransmitsOnceInTheFirstRoundOfItsSlot() {
    // Box (0, 0) holds stations 1 and 2, box (1, 0) holds 3, 4 and 5, and box (2, -1) holds 6.
    Network network = Zoo.of(0.1, 0.1, 0.5, 0.1, 1.3, 0.1, 0.9, 0.1, 1.2, 0.3, 2.1, -0.2);
    Map<Long, Long> sentAt = new HashMap<>();
    Result result =
        assertSound(
            checked(network),
            round ->
                round
                    .transmissions()
                    .forEach(
                        sent -> sentAt.put(network.station(sent.station()).id(), round.number())));
    // With d = 5, the slots are 0 and 25 modulo 50; 5, 30 and 55 modulo 75; and 14 modulo 25.
    assertThat(result.parameters()).containsEntry("dilution", 5);
    assertThat(sentAt).isEqualTo(Map.of(1L, 50L, 2L, 75L, 3L, 80L, 4L, 105L, 5L, 130L, 6L, 89L));
    assertThat(result.transmissions()).isEqualTo(6);
    assertThat(result.bound()).hasValue(3 * (4 + 1) * 25);
  }

  @Test
  void withoutDilutionThereIsNoBoundAndNeighborsMissMessages() {
    Result result =
        Simulator.standard()
            .run(
                checked(Network.of(Uniform.generate(300, 20, 1), Physics.DEFAULT))
                    .withSetting("dilution", 2));
    assertThat(result.bound()).isEmpty();
    assertThat(result.checks())
        .anyMatch(check -> check.name().equals("heard by all neighbours") && !check.passed());
  }
}
