package org.sinrlab.experiments.internal.paper;

import org.sinrlab.experiments.internal.store.Row;

/** A measure of the network that an experiment varies. */
enum Axis {
  SIZE("n", "stations"),
  ECCENTRICITY("D", "eccentricity"),
  DEGREE("Δ", "maxDegree"),
  GRANULARITY_BITS("log₂ g", "log2Granularity"),
  GRANULARITY("g", "log2Granularity"),
  ID_BITS("log₂ N", "idSpace");

  private final String symbol;
  private final String field;

  Axis(String symbol, String field) {
    this.symbol = symbol;
    this.field = field;
  }

  String symbol() {
    return symbol;
  }

  double of(Row row) {
    double value = row.number(field);
    return switch (this) {
      case GRANULARITY -> Math.rint(Math.pow(2, value));
      case ID_BITS -> Math.getExponent(value);
      default -> value;
    };
  }
}
