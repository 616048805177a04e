package org.sinrlab.model.channel;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.sinrlab.model.Layouts;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;

class ReferenceSinrChannelTest extends ChannelContract {
  private static final MathContext DIGITS = new MathContext(50);

  @Override
  Channel channel(Network network) {
    return new ReferenceSinrChannel(network);
  }

  private static BigDecimal gain(Point point, double alpha) {
    BigDecimal squared = new BigDecimal(point.x()).pow(2).add(new BigDecimal(point.y()).pow(2));
    return BigDecimalMath.pow(squared, new BigDecimal(-alpha / 2), DIGITS);
  }

  @Test
  void turnsAtTheThresholdThatAnIndependentLibraryComputes() {
    SplittableRandom random = new SplittableRandom(5);
    for (int trial = 0; trial < 40; trial++) {
      double alpha = trial % 2 == 0 ? random.nextDouble(2, 7) : 2 + trial % 8 / 2.0;
      double epsilon = random.nextDouble(0.1, 2);
      Point[] points = {
        new Point(0, 0),
        new Point(random.nextDouble(0.3), random.nextDouble(0.3)),
        new Point(random.nextDouble(1, 3), random.nextDouble()),
        new Point(random.nextDouble(), random.nextDouble(-3, -1))
      };
      // The largest β that is decoded: (signal − noise) / interference.
      BigDecimal noise = BigDecimal.ONE.divide(BigDecimal.ONE.add(new BigDecimal(epsilon)), DIGITS);
      BigDecimal threshold =
          gain(points[1], alpha)
              .subtract(noise)
              .divide(gain(points[2], alpha).add(gain(points[3], alpha)), DIGITS);
      double nearest = threshold.doubleValue();
      for (double beta : new double[] {Math.nextDown(nearest), nearest, Math.nextUp(nearest)}) {
        Network network = Layouts.of(new Physics(alpha, beta, epsilon, 1), points);
        assertThat(channel(network).deliver(1, 1, 2, 3).size())
            .isEqualTo(new BigDecimal(beta).compareTo(threshold) <= 0 ? 1 : 0);
      }
    }
  }
}
