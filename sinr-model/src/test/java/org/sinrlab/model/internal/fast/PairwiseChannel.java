package org.sinrlab.model.internal.fast;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.internal.ExactSinr;

/**
 * A judge for tests that bounds nothing and skips nothing: every listener weighs every transmitter
 * by logarithms, and close calls are exact. {@link LogarithmicJudgeTest} ties it to {@link
 * ExactSinr}.
 */
public record PairwiseChannel(Network network, boolean sensitive, Factor factor)
    implements Channel {
  public static final Factor STEADY = (round, sender, listener) -> 1;

  /** The factor on the signal between two IDs. */
  public interface Factor {
    /** Returns the factor in a round. */
    double of(long round, long sender, long listener);
  }

  /** The factors that version 0.1 drew, on which published fingerprints rest. */
  static Factor rayleigh(long seed) {
    return (round, sender, listener) ->
        -StrictMath.log(uniform(draws(seed, round, sender, listener)));
  }

  static Factor logNormal(double deviationDb, long seed) {
    return (round, sender, listener) -> {
      SplittableRandom draws = draws(seed, round, sender, listener);
      double radius = Math.sqrt(-2 * StrictMath.log(uniform(draws)));
      return StrictMath.pow(
          10, deviationDb * (radius * StrictMath.cos(2 * Math.PI * uniform(draws))) / 10);
    };
  }

  @Override
  public Receptions deliver(long round, int... transmitters) {
    Receptions.Builder receptions = new Receptions.Builder();
    for (int index = 0; index < network.size() && transmitters.length > 0; index++) {
      int listener = index;
      if (IntStream.of(transmitters).noneMatch(sender -> sender == listener)) {
        LogarithmicJudge.decoded(
                network.physics(),
                sensitive,
                network.station(listener).position(),
                sources(round, listener, transmitters))
            .ifPresent(k -> receptions.add(listener, transmitters[k]));
      }
    }
    return receptions.build();
  }

  List<ExactSinr.Source> sources(long round, int listener, int... transmitters) {
    List<ExactSinr.Source> sources = new ArrayList<>();
    for (int sender : transmitters) {
      double faded = factor.of(round, network.station(sender).id(), network.station(listener).id());
      sources.add(
          new ExactSinr.Source(network.station(sender).position(), network.power(sender) * faded));
    }
    return sources;
  }

  private static SplittableRandom draws(long seed, long round, long sender, long listener) {
    long key = seed ^ 0x66616465L;
    for (long part : new long[] {round, Math.min(sender, listener), Math.max(sender, listener)}) {
      key = new SplittableRandom(key).nextLong() + part;
    }
    return new SplittableRandom(new SplittableRandom(key).nextLong());
  }

  private static double uniform(SplittableRandom draws) {
    return (double) (draws.nextLong() >>> 11 | 1) * 0x1p-53;
  }
}
