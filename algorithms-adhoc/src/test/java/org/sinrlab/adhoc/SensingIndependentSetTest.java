package org.sinrlab.adhoc;

import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.testkit.AlgorithmContract;

class SensingIndependentSetTest extends AlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return new SensingIndependentSet();
  }
}
