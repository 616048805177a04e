package org.sinrlab.adhoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.plugin.Arguments;

class GeneralBroadcastKnowingOnlyIdsTest extends SelectorAlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return new GeneralBroadcast();
  }

  @Override
  protected Scenario configure(Scenario scenario) {
    return scenario.withSetting("knows", "N");
  }

  @Test
  void isNotToldTheSize() {
    assertThat(algorithm().needs(Arguments.parse(Map.of("knows", "N"), algorithm())))
        .containsExactly(Global.ID_SPACE);
  }
}
