package org.sinrlab.model.channel;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.internal.fast.Medium;

/**
 * The SINR model of {@link Physics}, exact and fast. It gives the verdicts of {@link
 * ReferenceSinrChannel} on every input.
 *
 * <p>Each listener sums only the transmitters near it. The far ones are never ignored: their
 * interference is bounded from both sides, and the bounds are tightened until the verdict is
 * certain, in the end by exact arithmetic. A round with few transmitters costs the same in a
 * network of any size, and a set of them that recurs is remembered. A busy round is shared among
 * the threads of the common fork-join pool, which cannot change a verdict.
 */
public final class SinrChannel implements Channel {
  private final Channel channel;

  /** Creates the channel of a network in O(n log n). */
  public SinrChannel(Network network) {
    channel = new MediumChannel(network, Medium.steady(network, true));
  }

  @Override
  public Receptions deliver(long round, int... transmitters) {
    return channel.deliver(round, transmitters);
  }

  @Override
  public Receptions deliver(long round, Transmitters transmitters) {
    return channel.deliver(round, transmitters);
  }

  @Override
  public int[] busy(
      long round, Transmitters transmitters, IntToDoubleFunction thresholds, double least) {
    return channel.busy(round, transmitters, thresholds, least);
  }

  @Override
  public Optional<Air> air(long round, Transmitters transmitters) {
    return channel.air(round, transmitters);
  }
}
