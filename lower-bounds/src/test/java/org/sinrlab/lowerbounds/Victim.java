package org.sinrlab.lowerbounds;

import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.model.Station;

/**
 * A near-optimal algorithm for a chain of gadgets. An entry transmits once, and the middle stations
 * that it wakes run once through a short schedule.
 *
 * @param schedule whether a station transmits in a step of the schedule, from 0
 */
record Victim(String name, Set<Global> told, Function<Knowledge, Integer> steps, Rule schedule)
    implements AdHocAlgorithm {
  interface Rule {
    boolean transmits(Station self, Station waker, int step, Knowledge knowledge);
  }

  private record Role(boolean middle, long until) implements Message {}

  /** Two rounds for each bit of a key: first the stations with a 0 there, then those with a 1. */
  static Victim splitter(
      String name, Function<Knowledge, Integer> bits, ToLongFunction<Station> key, Global... told) {
    return new Victim(
        name,
        Set.of(told),
        knowledge -> 2 * bits.apply(knowledge),
        (self, waker, step, knowledge) -> (key.applyAsLong(self) >> step / 2 & 1) == step % 2);
  }

  static Victim byIdBits() {
    return splitter(
        "id-splitter",
        knowledge -> Long.SIZE - Long.numberOfLeadingZeros(knowledge.idSpace()),
        Station::id,
        Global.ID_SPACE);
  }

  static Victim byCoordinateBits() {
    return splitter(
        "coordinate-splitter",
        knowledge -> 48,
        station -> (long) Math.scalb(station.position().y(), 48),
        Global.GRANULARITY);
  }

  /** One round for each place of a row, from the left. */
  static Victim sweeper() {
    return new Victim(
        "sweeper",
        Set.of(Global.MAX_DEGREE),
        knowledge -> knowledge.maxDegree() - 1,
        (self, waker, step, knowledge) ->
            Math.round(
                    (self.position().x() - waker.position().x())
                        * Math.sqrt(2)
                        * (knowledge.maxDegree() - 1))
                == step);
  }

  @Override
  public String description() {
    return "for tests";
  }

  @Override
  public Set<Global> needs(Arguments arguments) {
    return told;
  }

  @Override
  public Plan<StationContext> plan(Knowledge knowledge) {
    int length = steps.apply(knowledge);
    return context ->
        new Protocol() {
          private Station waker;
          private boolean middle;
          private long start = context.isSource() ? 1 : 0;
          private long end = start + 1;

          @Override
          public void hear(long round, Station sender, Message message) {
            if (start == 0) {
              waker = sender;
              middle = !((Role) message).middle();
              // An exit waits until the schedule that reached it is over.
              start = middle ? round + 1 : ((Role) message).until();
              end = start + (middle ? length : 1);
            }
          }

          @Override
          public long nextAction(long from) {
            return Math.max(from, start) < end ? Math.max(from, start) : NEVER;
          }

          @Override
          public Message act(long round) {
            boolean due = round >= start && round < end;
            return due
                    && (!middle
                        || schedule.transmits(
                            context.self(), waker, (int) (round - start), knowledge))
                ? new Role(middle, end)
                : null;
          }
        };
  }
}
