package org.sinrlab.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;

/** How a network's stations get their IDs. The source stays the same station. */
enum IdAssignment {
  /** As the file or the family has them. */
  GIVEN,
  /** The same IDs, dealt out by the seed. */
  SHUFFLED,
  /** 1 to n, in the same order. */
  COMPACT,
  /** Distinct draws from 1 to N. */
  RANDOM;

  /** Sets these draws apart from the placement and the coins. */
  private static final long STREAM = 0x696473L;

  boolean isDrawn() {
    return this == SHUFFLED || this == RANDOM;
  }

  /** Returns the network with its new IDs, and with the user's ID space if there is one. */
  Network apply(Network network, Optional<Long> chosenSpace, long seed) {
    long space = chosenSpace.orElse(this == COMPACT ? network.size() : network.idSpace());
    long[] ids = ids(network, space, new SplittableRandom(seed ^ STREAM));
    List<Station> stations = new ArrayList<>();
    Map<Long, String> labels = new HashMap<>();
    Map<Long, Double> powers = new HashMap<>();
    for (int k = 0; k < ids.length; k++) {
      stations.add(new Station(ids[k], network.station(k).position()));
      if (network.deployment().hasLabels()) {
        labels.put(ids[k], network.deployment().name(k));
      }
      if (!network.hasUniformPower()) {
        powers.put(ids[k], network.power(k));
      }
    }
    return Network.of(Deployment.of(stations, labels), network.physics())
        .withPowers(powers)
        .withSource(ids[network.source()])
        .withIdSpace(space);
  }

  private long[] ids(Network network, long space, SplittableRandom random) {
    int n = network.size();
    if (this == COMPACT) {
      return LongStream.rangeClosed(1, n).toArray();
    }
    if (this == RANDOM) {
      if (space < n) {
        throw new InputException(n + " stations need an ID space of at least that, not " + space);
      }
      return random.longs(0, space).distinct().limit(n).map(id -> id + 1).toArray();
    }
    long[] ids = IntStream.range(0, n).mapToLong(network.deployment()::id).toArray();
    for (int k = n - 1; k > 0 && this == SHUFFLED; k--) {
      int other = random.nextInt(k + 1);
      long id = ids[k];
      ids[k] = ids[other];
      ids[other] = id;
    }
    return ids;
  }
}
