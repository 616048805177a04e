package org.sinrlab.engine;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;

/** Small networks and algorithms for tests. */
public final class Fixtures {
  private Fixtures() {}

  /** Returns a simulator over the default channel. */
  public static Simulator simulator() {
    return Simulator.standard();
  }

  /** Returns stations 1 to n, each in range of just the next and the last. */
  public static Network line(int n) {
    return Network.of(
        Deployment.of(
            IntStream.range(0, n).mapToObj(k -> new Station(k + 1, 0.75 * k, 0)).toList()),
        Physics.DEFAULT);
  }

  /** An ad hoc algorithm made from a function. */
  public record AdHoc(
      Set<Global> needs,
      boolean isRandomized,
      List<Invariant> invariants,
      Function<Knowledge, Plan<StationContext>> planner)
      implements AdHocAlgorithm {
    /** A deterministic algorithm that needs nothing. */
    public AdHoc(Plan<StationContext> plan) {
      this(Set.of(), false, List.of(), knowledge -> plan);
    }

    @Override
    public String name() {
      return "test";
    }

    @Override
    public String description() {
      return "for tests";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(Dilution.OVERRIDE);
    }

    @Override
    public Set<Global> needs(Arguments arguments) {
      return needs;
    }

    @Override
    public Plan<StationContext> plan(Knowledge knowledge) {
      return planner.apply(knowledge);
    }
  }

  /** A station that transmits one message in one round. */
  public record Once(long round, Message message) implements Protocol {
    @Override
    public long nextAction(long from) {
      return from <= round ? round : NEVER;
    }

    @Override
    public Message act(long now) {
      return now == round ? message : null;
    }
  }
}
