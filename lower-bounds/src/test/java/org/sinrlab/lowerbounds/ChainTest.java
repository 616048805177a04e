package org.sinrlab.lowerbounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.NetworkFamily;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.channel.SinrChannel;

class ChainTest {
  @ParameterizedTest
  @CsvSource({"2,1,1", "2.5,1,0.01", "3,1,0.5", "3,2,100", "6,1,1e6", "50,1000,0.5", "1000,1,0.5"})
  void bothFamiliesHaveTheirMeasuresAtAnyPhysics(double alpha, double beta, double epsilon) {
    Physics physics = new Physics(alpha, beta, epsilon, 1);
    Network fan = Fan.ofDegree(physics, 5, 30).random(1);
    assertThat(List.of(fan.size(), fan.reachable(), fan.eccentricity(), fan.maxDegree()))
        .containsExactly(156, 156, 10, 31);
    assertThat(fan.log2Granularity())
        .isEqualTo(Fan.ofDegree(physics, 5, 30).random(2).log2Granularity());
    Network twins = new Twins(physics, 2, Long.MAX_VALUE).network(4, 4 + (1 << 18) - 1, 5, 6);
    assertThat(List.of(twins.size(), twins.reachable(), twins.eccentricity(), twins.maxDegree()))
        .containsExactly(7, 7, 4, 4);
  }

  @Test
  void noSetOfMoreThanCStationsOfARowInformsTheExit() {
    Fan family = Fan.ofDegree(Physics.DEFAULT, 1, 9);
    for (int place = 0; place < 9; place++) {
      Channel channel = new SinrChannel(family.network(place));
      for (int set = 1; set < 1 << 9; set++) {
        Receptions heard =
            channel.deliver(1, BitSet.valueOf(new long[] {2L * set}).stream().toArray());
        if (heard.size() > 0 && heard.receiver(heard.size() - 1) == 10) {
          assertThat(Integer.bitCount(set)).isLessThanOrEqualTo(family.crowd());
          assertThat(set >> place & 1).isOne();
        } else {
          assertThat(set).isNotEqualTo(1 << place);
        }
      }
    }
  }

  @Test
  void aFanByGranularityHasThatGranularityAndAProportionalDegree() {
    NetworkFamily family = Plugins.discover().families().get("fan");
    Network network =
        family.generate(
            Arguments.parse(Map.of("gadgets", "2", "granularity", "128"), family),
            Physics.DEFAULT,
            1);
    assertThat(network.log2Granularity()).isEqualTo(7);
    assertThat(network.maxDegree()).isEqualTo(90 + 1);
  }

  @Test
  void aGadgetThatDoublesCannotHoldIsRefused() {
    assertThatThrownBy(() -> new Twins(new Physics(1e17, 1, 0.5, 1), 2, 64).random(1))
        .hasMessageContaining("doubles cannot hold");
  }
}
