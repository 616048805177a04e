package org.sinrlab.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.family.Uniform;
import org.sinrlab.testkit.Zoo;

class GranUBrFastTest extends GenericSchemeContract {
  @Override
  protected Algorithm algorithm() {
    return Plugins.discover().algorithms().get("gran-ubr-fast");
  }

  @Test
  void eachStationSpeaksOnceInTheCensus() {
    Network network = Zoo.grown(3, 200, 1L << 40, 100, Physics.DEFAULT);
    List<Integer> speakers = new ArrayList<>();
    assertSound(
        checked(network),
        round ->
            round.transmissions().stream()
                .filter(sent -> sent.message() instanceof RelayCensus.Table)
                .forEach(sent -> speakers.add(sent.station())));
    assertThat(speakers).hasSize(200).doesNotHaveDuplicates();
  }

  @Test
  void theCensusCheckFailsWithoutDilution() {
    Result result =
        Simulator.standard()
            .run(
                checked(Network.of(Uniform.generate(100, 20, 1), Physics.DEFAULT))
                    .withSetting("dilution", 1));
    assertThat(result.checks())
        .anyMatch(check -> check.name().equals("one relay a direction") && !check.passed());
  }
}
