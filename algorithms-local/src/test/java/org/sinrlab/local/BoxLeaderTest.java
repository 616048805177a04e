package org.sinrlab.local;

import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.testkit.AlgorithmContract;

class BoxLeaderTest extends AlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return new BoxLeader();
  }
}
