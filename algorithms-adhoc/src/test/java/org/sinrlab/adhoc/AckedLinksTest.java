package org.sinrlab.adhoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.NetworkFamily;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;

class AckedLinksTest {
  private static double meanRounds(String power, int n) {
    NetworkFamily pairs = Plugins.discover().families().get("pairs");
    Network nested =
        pairs.generate(
            Arguments.parse(Map.of("n", "" + n, "layout", "nested"), pairs), Physics.DEFAULT, 1);
    Scenario scenario =
        Scenario.of(nested, new AckedLinks())
            .withSetting("power", power)
            .withSetting("growth", 1.01);
    return LongStream.rangeClosed(1, 3)
        .mapToObj(seed -> Simulator.standard().run(scenario.withSeed(seed)))
        .mapToDouble(result -> result.isComplete() ? result.rounds() : Double.NaN)
        .average()
        .orElseThrow();
  }

  @Test
  void onNestedLinksTheSquareRootBeatsAnyScheduleAtUniformPower() {
    // At one power, the innermost sender drowns all other links.
    assertThat(meanRounds("uniform", 80)).isGreaterThanOrEqualTo(40);
    assertThat(meanRounds("sqrt", 80)).isLessThan(30);
  }
}
