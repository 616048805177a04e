package org.sinrlab.engine.builtin;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.fault.Effect;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.support.Draws;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;

/**
 * The fault {@code crash}. With one seed, those that crash at a smaller share or count also do at a
 * larger, in the same rounds.
 */
public final class CrashFault extends BuiltInFault {
  private static final Parameter<Double> SHARE =
      Parameter.real(
          "share", "of the stations that crash, rounded to a whole number of them", 0, 1);
  private static final Parameter<Integer> COUNT =
      Parameter.integer("count", "how many crash", 0, Integer.MAX_VALUE);
  private static final Parameter<Long> BY =
      Parameter.whole(
          "by", "the last round in which one may crash; without it, round 1", 1, 1L << 62);
  private static final Parameter<Long> ROUND =
      Parameter.whole("round", "in which that one station crashes; without it, 1", 1, 1L << 62);

  /** For the service loader. */
  public CrashFault() {
    super(
        "crash", "stations other than the source stop for good", SHARE, COUNT, BY, STATION, ROUND);
  }

  @Override
  public Effect effect(Scenario scenario, Arguments arguments, long seed) {
    if (Stream.of(SHARE, COUNT, STATION).filter(each -> arguments.find(each).isPresent()).count()
        != 1) {
      throw new InputException(
          "give one of share, count and station, as in crash:share=0.05,by=100");
    }
    Network network = scenario.network();
    int spared = scenario.hasSource() ? network.source() : -1;
    long[] rounds = new long[network.size()];
    Arrays.fill(rounds, Protocol.NEVER);
    if (arguments.find(STATION).isPresent()) {
      refuse(arguments, "station", BY);
      int victim = station(network, arguments);
      if (victim == spared) {
        throw new InputException("that is the source, which is spared");
      }
      rounds[victim] = arguments.find(ROUND).orElse(1L);
    } else {
      refuse(arguments, "share or count; use by", ROUND);
      long by = arguments.find(BY).orElse(1L);
      long[] lots =
          network.deployment().stations().stream()
              .mapToLong(each -> Draws.mix(seed, each.id()))
              .toArray();
      IntStream.range(0, network.size())
          .filter(station -> station != spared)
          .boxed()
          .sorted(Comparator.comparingLong(station -> lots[station]))
          .limit(count(network.size(), arguments))
          .forEach(victim -> rounds[victim] = 1 + (long) (by * Draws.unit(lots[victim], 0)));
    }
    return new Effect() {
      @Override
      public long crashRound(int station) {
        return rounds[station];
      }
    };
  }

  private static long count(int stations, Arguments arguments) {
    int count =
        arguments
            .find(COUNT)
            .orElseGet(
                () -> (int) Math.min(stations - 1, Math.round(arguments.get(SHARE) * stations)));
    if (count >= stations) {
      throw new InputException(
          "at most %d of these %d stations can crash, as one must be left"
              .formatted(stations - 1, stations));
    }
    return count;
  }
}
