package org.sinrlab.experiments.internal.execution;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import org.sinrlab.model.Network;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunSpec;

/** Keeps recent networks, as long as memory allows, since many runs of a sweep share one. */
public final class NetworkCache {
  private final RunBuilder builder;
  private final Cache<RunSpec, Network> recent =
      CacheBuilder.newBuilder().maximumSize(64).softValues().build();

  /** Builds what it does not have with this builder. */
  public NetworkCache(RunBuilder builder) {
    this.builder = builder;
  }

  /** Returns a run's network. Threads may call this at once. */
  public Network of(RunSpec spec) {
    RunSpec relevant = spec.networkPart();
    Network network = recent.getIfPresent(relevant);
    if (network == null) {
      network = builder.network(relevant);
      recent.put(relevant, network);
    }
    return network;
  }
}
