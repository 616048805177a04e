package org.sinrlab.engine.algorithm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.sinrlab.engine.fault.Fault;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Formula;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;

/** See {@link Interceptor#around}. Everything but the creation of stations is passed through. */
abstract class Intercepted {
  private final Algorithm algorithm;
  private final Interceptor interceptor;

  private Intercepted(Algorithm algorithm, Interceptor interceptor) {
    this.algorithm = algorithm;
    this.interceptor = interceptor;
  }

  public String name() {
    return algorithm.name();
  }

  public String description() {
    return algorithm.description();
  }

  public List<Parameter<?>> parameters() {
    return algorithm.parameters();
  }

  public Set<Global> needs(Arguments arguments) {
    return algorithm.needs(arguments);
  }

  public Set<Ability> abilities() {
    return algorithm.abilities();
  }

  public Set<Model> models() {
    return algorithm.models();
  }

  public boolean isRandomized() {
    return algorithm.isRandomized();
  }

  public boolean needsUniformPower() {
    return algorithm.needsUniformPower();
  }

  public List<Problem> problems() {
    return algorithm.problems();
  }

  public boolean needsCoordinates() {
    return algorithm.needsCoordinates();
  }

  public boolean toleratesLateStarts(Problem problem) {
    return algorithm.toleratesLateStarts(problem);
  }

  public boolean isClaimedFor(Physics physics) {
    return algorithm.isClaimedFor(physics);
  }

  public Optional<Formula> failureChance(Problem problem) {
    return algorithm.failureChance(problem);
  }

  public boolean bears(Fault fault, Problem problem) {
    return algorithm.bears(fault, problem);
  }

  public List<Invariant> invariants() {
    return algorithm.invariants();
  }

  <C extends StationContext> Plan<C> intercept(Plan<C> plan, Class<C> setting) {
    interceptor.onPlan(plan);
    return new Plan<>() {
      @Override
      public Protocol start(C context) {
        return interceptor.start(context, given -> plan.start(setting.cast(given)));
      }

      @Override
      public OptionalLong bound(int eccentricity, int maxDegree) {
        return plan.bound(eccentricity, maxDegree);
      }

      @Override
      public OptionalLong bound(Network network) {
        return plan.bound(network);
      }

      @Override
      public Map<String, Object> constants() {
        return plan.constants();
      }

      @Override
      public String describe(long round) {
        return plan.describe(round);
      }

      @Override
      public boolean fallsSilent() {
        return plan.fallsSilent();
      }
    };
  }

  static final class AdHoc extends Intercepted implements AdHocAlgorithm {
    private final AdHocAlgorithm inner;

    AdHoc(AdHocAlgorithm inner, Interceptor interceptor) {
      super(inner, interceptor);
      this.inner = inner;
    }

    @Override
    public Plan<StationContext> plan(Knowledge knowledge) {
      return intercept(inner.plan(knowledge), StationContext.class);
    }
  }

  static final class Local extends Intercepted implements LocalAlgorithm {
    private final LocalAlgorithm inner;

    Local(LocalAlgorithm inner, Interceptor interceptor) {
      super(inner, interceptor);
      this.inner = inner;
    }

    @Override
    public Plan<LocalContext> plan(Knowledge knowledge) {
      return intercept(inner.plan(knowledge), LocalContext.class);
    }
  }
}
