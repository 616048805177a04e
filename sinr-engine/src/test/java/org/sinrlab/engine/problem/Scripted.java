package org.sinrlab.engine.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.sinrlab.engine.Fixtures;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;

/** An algorithm for one problem whose stations do just what a test has written down. */
final class Scripted implements AdHocAlgorithm {
  private final Problem problem;
  private final Map<Long, NavigableMap<Long, Function<StationContext, Message>>> steps =
      new HashMap<>();

  Scripted(Problem problem) {
    this.problem = problem;
  }

  Scripted does(long id, long round, Function<StationContext, Message> step) {
    steps.computeIfAbsent(id, key -> new TreeMap<>()).put(round, step);
    return this;
  }

  Scripted sends(long id, long round) {
    return does(id, round, context -> Message.PLAIN);
  }

  Scripted outputs(long id, long round, Object value) {
    return does(
        id,
        round,
        context -> {
          context.output(value);
          return null;
        });
  }

  Scenario onLine(int n) {
    return Scenario.of(Fixtures.line(n), this);
  }

  Result runOnLine(int n) {
    return Simulator.standard().run(onLine(n));
  }

  @Override
  public String name() {
    return "scripted";
  }

  @Override
  public List<Problem> problems() {
    return List.of(problem);
  }

  @Override
  public Plan<StationContext> plan(Knowledge knowledge) {
    return context -> {
      var own = steps.getOrDefault(context.self().id(), new TreeMap<>());
      return new Protocol() {
        @Override
        public long nextAction(long from) {
          return Objects.requireNonNullElse(own.ceilingKey(from), NEVER);
        }

        @Override
        public Message act(long round) {
          return own.containsKey(round) ? own.get(round).apply(context) : null;
        }
      };
    };
  }
}
