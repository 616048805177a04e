package org.sinrlab.model.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.model.Layouts;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.family.Uniform;

class ChannelsTest {
  private static final Point ORIGIN = new Point(0, 0);
  private static final int ROUNDS = 40_000;

  /**
   * Returns the share of rounds in which the origin hears station 1. Its deviation is below 0.0025.
   */
  private static double successRate(Channel channel, int... transmitters) {
    return LongStream.rangeClosed(1, ROUNDS)
            .mapToObj(round -> channel.deliver(round, transmitters))
            .filter(heard -> heard.size() > 0 && heard.receiver(0) == 0 && heard.sender(0) == 1)
            .count()
        / (double) ROUNDS;
  }

  @Test
  void anOpportunisticLinkReachesExactlyWhereTheSignalIsBetaNoises() {
    Network network =
        Layouts.of(
            new Physics(3, 2, 7, 1),
            ORIGIN,
            new Point(2, 0),
            new Point(0, Math.nextUp(2.0)),
            new Point(-1e9, 0));
    assertThat(Channels.opportunistic(network).deliver(1, 0)).hasToString("[1 hears 0]");
    assertThat(Channels.opportunistic(network).deliver(1, 0, 3)).isEqualTo(Receptions.NONE);
    assertThat(new SinrChannel(network).deliver(1, 0)).isEqualTo(Receptions.NONE);
  }

  @Test
  void radioKnowsNeitherCaptureNorFarInterference() {
    Network network =
        Layouts.of(
            Physics.DEFAULT, ORIGIN, new Point(0.01, 0), new Point(1, 0), new Point(-1.01, 0));
    assertThat(Channels.radio(network).deliver(1, 1, 2)).isEqualTo(Receptions.NONE);
    assertThat(new SinrChannel(network).deliver(1, 1, 2)).hasToString("[0 hears 1]");
    assertThat(Channels.radio(network).deliver(1, 2, 3)).hasToString("[0 hears 2, 1 hears 2]");
    assertThat(new SinrChannel(network).deliver(1, 2, 3)).isEqualTo(Receptions.NONE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, 1, 1.4})
  void rayleighSuccessHasItsClosedForm(double distance) {
    double beta = 2;
    double epsilon = 0.5;
    Channel channel =
        Channels.rayleigh(
            Layouts.of(
                new Physics(3, beta, epsilon, 1),
                ORIGIN,
                new Point(distance, 0),
                new Point(0, 1.5)),
            1);
    double signal = (1 + epsilon) * beta / Math.pow(distance, 3);
    double interference = (1 + epsilon) * beta / Math.pow(1.5, 3);
    double alone = Math.exp(-(1 + epsilon) * beta / signal);
    assertThat(successRate(channel, 1)).isCloseTo(alone, within(0.01));
    // The sensitivity decides while the faded interference is below ε, and the SINR after that.
    double drowning = beta * interference / signal;
    assertThat(successRate(channel, 1, 2))
        .isCloseTo(
            alone * (1 - Math.exp(-epsilon / interference) * drowning / (1 + drowning)),
            within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"0,0.5", "1,0.158655", "-2,0.977250"})
  void logNormalSuccessIsTheNormalTail(double deviationsShort, double expected) {
    double distance = Math.pow(10, deviationsShort * 6 / 30);
    assertThat(
            successRate(
                Channels.logNormal(
                    Layouts.of(Physics.DEFAULT, ORIGIN, new Point(distance, 0)), 6, 1),
                1))
        .isCloseTo(expected, within(0.01));
  }

  @Test
  void fadingDependsOnSeedAndRoundButNotOnWhatWasAskedBefore() {
    Network network = Network.of(Uniform.generate(200, 20, 1), Physics.DEFAULT);
    Channel used = Channels.rayleigh(network, 1);
    Receptions earlier = used.deliver(8, 3, 4);
    assertThat(used.deliver(9, 3, 4))
        .isNotEqualTo(earlier)
        .isEqualTo(Channels.rayleigh(network, 1).deliver(9, 4, 3))
        .isNotEqualTo(Channels.rayleigh(network, 2).deliver(9, 3, 4));
  }
}
