package org.sinrlab.experiments.internal.paper;

import static org.sinrlab.experiments.internal.paper.Axis.DEGREE;
import static org.sinrlab.experiments.internal.paper.Axis.ECCENTRICITY;
import static org.sinrlab.experiments.internal.paper.Axis.GRANULARITY;
import static org.sinrlab.experiments.internal.paper.Axis.GRANULARITY_BITS;
import static org.sinrlab.experiments.internal.paper.Axis.ID_BITS;
import static org.sinrlab.experiments.internal.paper.Axis.SIZE;

import java.util.function.ToDoubleFunction;
import org.sinrlab.experiments.internal.store.Row;

/**
 * The order of growth that a theorem states. Its formula reads only the measures of the network,
 * and nothing that an algorithm says of itself.
 *
 * @param isUpper whether rounds are at most of this order, rather than at least
 */
record Order(String formula, boolean isUpper, ToDoubleFunction<Row> value) {
  static final Order THEOREM_1 = atMost("D log g", row -> ECCENTRICITY.of(row) * logG(row));
  static final Order THEOREM_2 =
      atMost("D log² n", row -> ECCENTRICITY.of(row) * Math.pow(logSize(row), 2));
  static final Order THEOREM_3 = atMost("n log N", Order::sizeTimesIdBits);
  static final Order THEOREM_5 =
      atMost("DΔ log² N", row -> hopsTimesDegree(row) * Math.pow(ID_BITS.of(row), 2));
  static final Order TIME_DIVISION = atMost("DΔ", Order::hopsTimesDegree);
  static final Order CENSUS =
      atMost("D(Δ + log g)", row -> ECCENTRICITY.of(row) * (DEGREE.of(row) + logG(row)));

  static final Order THEOREM_6 = atLeast("n log N", Order::sizeTimesIdBits);
  static final Order THEOREM_7 = atLeast("DΔ", Order::hopsTimesDegree);
  static final Order COROLLARY_4 = atLeast("Dg", row -> ECCENTRICITY.of(row) * GRANULARITY.of(row));

  /** Returns the upper bound that is claimed for an algorithm. */
  static Order claimedFor(String algorithm) {
    return switch (algorithm) {
      case "gran-ubr", "gran-ubr-fast", "hybrid-ubr" -> THEOREM_1;
      case "diam-ubr" -> THEOREM_2;
      case "size-ubr" -> THEOREM_3;
      case "general-broadcast" -> THEOREM_5;
      case "box-tdma" -> TIME_DIVISION;
      case "census-ubr" -> CENSUS;
      default -> throw new IllegalArgumentException("no upper bound is claimed for " + algorithm);
    };
  }

  /** Returns a run's rounds divided by the formula. */
  double ratio(Row row) {
    return row.rounds() / value.applyAsDouble(row);
  }

  private static Order atMost(String formula, ToDoubleFunction<Row> value) {
    return new Order(formula, true, value);
  }

  private static Order atLeast(String formula, ToDoubleFunction<Row> value) {
    return new Order(formula, false, value);
  }

  private static double logG(Row row) {
    return Math.max(1, GRANULARITY_BITS.of(row));
  }

  private static double logSize(Row row) {
    return Math.log(SIZE.of(row)) / Math.log(2);
  }

  private static double sizeTimesIdBits(Row row) {
    return SIZE.of(row) * ID_BITS.of(row);
  }

  private static double hopsTimesDegree(Row row) {
    return ECCENTRICITY.of(row) * DEGREE.of(row);
  }
}
