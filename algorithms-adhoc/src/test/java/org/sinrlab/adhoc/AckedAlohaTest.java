package org.sinrlab.adhoc;

import org.junit.jupiter.api.Tag;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.testkit.AlgorithmContract;

/** Before Java 21 these scripts need threads, and that is slow. */
@Tag("scale")
class AckedAlohaTest extends AlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return new AckedAloha();
  }
}
