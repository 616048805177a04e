package org.sinrlab.local;

import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.testkit.AlgorithmContract;

class CellBroadcastTest extends AlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return new CellBroadcast();
  }
}
