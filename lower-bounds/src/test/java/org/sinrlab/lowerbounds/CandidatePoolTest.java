package org.sinrlab.lowerbounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Interceptor;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.script.Script;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;

@Timeout(60)
class CandidatePoolTest {
  /** What a station does depends on its ID and on all that it has heard. It never ends. */
  private static final class Listener implements AdHocAlgorithm {
    private final List<Thread> waiting = new ArrayList<>();
    private int mostThreads;

    @Override
    public Plan<StationContext> plan(Knowledge knowledge) {
      return Script.of(
          (me, radio) -> {
            waiting.add(Thread.currentThread());
            mostThreads = Math.max(mostThreads, (int) waiting.stream().distinct().count());
            try {
              for (long state = me.self().id(); ; state = state * 6364136223846793005L + 1) {
                state += 7919L * radio.listen(2).size();
                if (me.isSource() ? radio.round() % 7 < 3 : state >>> 61 == 3) {
                  radio.transmit(Message.PLAIN);
                }
              }
            } finally {
              waiting.remove(Thread.currentThread());
            }
          });
    }
  }

  /** Returns the rounds in which the pool transmits or splits, and then its last pair. */
  private static List<Long> play(Listener algorithm, int mostThreads) {
    CandidatePool pool = new CandidatePool(mostThreads);
    List<Station> candidates =
        LongStream.range(2, 100).mapToObj(id -> new Station(id, 0.5, 0)).toList();
    Interceptor poolPlaysTwins =
        (context, real) -> {
          if (context.isSource()) {
            return real.apply(context);
          }
          pool.start(candidates, context, real);
          return pool;
        };
    Deployment stations =
        Deployment.of(
            List.of(new Station(1, 0, 0), new Station(2, 0.5, 0), new Station(3, 0.5, 0.001)));
    List<Long> seen = new ArrayList<>();
    Observer diarist =
        new Observer() {
          @Override
          public void onRound(Round round) {
            seen.add(round.number() * 10 + round.transmissions().size());
          }
        };
    try {
      Simulator.standard()
          .run(
              Scenario.of(Network.of(stations, Physics.DEFAULT), poolPlaysTwins.around(algorithm))
                  .withUntil(Until.QUIET)
                  .withMaxRounds(10_000),
              diarist);
    } catch (CandidatePool.Split e) {
      seen.add(pool.lastRound());
    }
    Arrays.stream(pool.pair()).forEach(seen::add);
    return seen;
  }

  @Test
  void aPoolWithFewThreadsPicksTheSamePair() {
    Listener rationed = new Listener();
    assertThat(play(rationed, 3)).hasSizeGreaterThan(8).isEqualTo(play(new Listener(), 100));
    // The source has one too, and so has the candidate whose turn it is.
    assertThat(rationed.mostThreads).isBetween(1, 5);
    assertThat(rationed.waiting).isEmpty();
  }
}
