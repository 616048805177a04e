package org.sinrlab.engine.problem;

import java.util.Locale;
import java.util.SplittableRandom;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;

/** The kinds of wake-up that users can choose by name. Each prints as that name. */
final class StandardWake {
  private StandardWake() {}

  enum Fixed implements Wake {
    SOURCE,
    ALL;

    @Override
    public long round(Network network, int station, long seed) {
      if (this == ALL) {
        return 1;
      }
      return station == network.source() ? 0 : Protocol.NEVER;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  record Scattered(long rounds) implements Wake {
    /** Sets these draws apart from the placement and the coins. */
    private static final long STREAM = 0x77616b65L;

    Scattered {
      if (rounds < 1 || rounds > 1L << 60) {
        throw new InputException("stations must wake within 1 to 2^60 rounds, not " + rounds);
      }
    }

    @Override
    public long round(Network network, int station, long seed) {
      long key = new SplittableRandom(seed ^ STREAM).nextLong() + network.station(station).id();
      return 1 + new SplittableRandom(new SplittableRandom(key).nextLong()).nextLong(rounds);
    }

    @Override
    public String toString() {
      return "within:" + rounds;
    }
  }
}
