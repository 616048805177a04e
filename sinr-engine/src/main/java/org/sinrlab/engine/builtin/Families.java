package org.sinrlab.engine.builtin;

import org.sinrlab.engine.plugin.Parameter;

/** Parameters that several families share. */
final class Families {
  static final Parameter<Integer> SIZE =
      Parameter.integer("n", "the number of stations", 1, 10_000_000);
  static final Parameter<Double> SPACING =
      Parameter.real("spacing", "the step between stations", 1e-300, 1).withDefault(0.75);

  private Families() {}
}
