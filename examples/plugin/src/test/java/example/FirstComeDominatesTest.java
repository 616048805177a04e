package example;

import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.testkit.AlgorithmContract;

class FirstComeDominatesTest extends AlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return new FirstComeDominates();
  }
}
