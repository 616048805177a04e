package org.sinrlab.local;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.family.Uniform;
import org.sinrlab.testkit.AlgorithmContract;

/** Before Java 21 these scripts need threads, and that is slow. */
@Tag("scale")
class BoxBackboneTest extends AlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return new BoxBackbone();
  }

  @Test
  void aBoxHasFewMembersHoweverDenseItIs() {
    Result result =
        Simulator.standard()
            .run(
                Scenario.of(
                    Network.of(Uniform.generate(1500, 150, 1), Physics.DEFAULT), algorithm()));

    assertThat(result.isComplete()).isTrue();
    assertThat(result.figures().get("mostInBox").intValue()).isBetween(2, 21);
  }
}
