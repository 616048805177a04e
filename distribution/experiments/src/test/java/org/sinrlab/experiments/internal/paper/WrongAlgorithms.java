package org.sinrlab.experiments.internal.paper;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.sinrlab.adhoc.CensusUBr;
import org.sinrlab.adhoc.GeneralBroadcast;
import org.sinrlab.adhoc.SizeUBr;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.local.DiamUBr;
import org.sinrlab.local.GranUBr;
import org.sinrlab.local.GranUBrFast;
import org.sinrlab.model.Station;

/**
 * Algorithms that complete, and keep the bound that they state, but break the claim of a theorem.
 * No service file lists them, unless a test makes one.
 */
public final class WrongAlgorithms {
  private WrongAlgorithms() {}

  /** Pads each phase by 1000 · n² rounds. */
  public static final class QuadraticDiamUBr extends Local {
    /** For the service loader. */
    public QuadraticDiamUBr() {
      super(new DiamUBr(), told -> 1000L * told.size() * told.size());
    }
  }

  /** Pads each phase by 1000 · log⁴ n rounds. */
  public static final class PolylogDiamUBr extends Local {
    /** For the service loader. */
    public PolylogDiamUBr() {
      super(new DiamUBr(), told -> (long) (1000 * Math.pow(log2(told.size()), 4)));
    }
  }

  /** Pads each phase by 1000 · log³ g rounds. */
  public static final class CubicGranUBr extends Local {
    /** For the service loader. */
    public CubicGranUBr() {
      super(new GranUBr(), told -> (long) (1000 * Math.pow(told.granularityDepth(), 3)));
    }
  }

  /** Pads each phase by 10 · Δ rounds, and so pays for Δ in full. */
  public static final class LinearGranUBrFast extends Local {
    /** For the service loader. */
    public LinearGranUBrFast() {
      super(new GranUBrFast(), told -> 10L * told.maxDegree());
    }
  }

  /** Reports the certified dilutions' bound, but runs with a dilution of 2. */
  public static final class UnderdilutedGranUBr extends Local {
    /** For the service loader. */
    public UnderdilutedGranUBr() {
      super(new GranUBr(), told -> 0);
    }

    @Override
    public Plan<LocalContext> plan(Knowledge told) {
      Arguments lax = Arguments.parse(Map.of("dilution", "2"), real);
      Plan<LocalContext> actual =
          real.plan(
              (Knowledge)
                  Proxy.newProxyInstance(
                      getClass().getClassLoader(),
                      new Class<?>[] {Knowledge.class},
                      (proxy, method, values) ->
                          method.getName().equals("arguments")
                              ? lax
                              : method.invoke(told, values)));
      return new PaddedPlan<>(actual, real.plan(told), 0);
    }

    @Override
    public List<Invariant> invariants() {
      return real.invariants();
    }
  }

  /** Pads each block by 1000 · n rounds. */
  public static final class QuadraticSizeUBr extends AdHoc {
    /** For the service loader. */
    public QuadraticSizeUBr() {
      super(new SizeUBr(), told -> 1000L * told.size());
    }
  }

  /** Pads each block by 1000 · log² N rounds. */
  public static final class PolylogSizeUBr extends AdHoc {
    /** For the service loader. */
    public PolylogSizeUBr() {
      super(new SizeUBr(), told -> (long) (1000 * Math.pow(log2((double) told.idSpace()), 2)));
    }
  }

  /** Pads each election by 1000 · D rounds. */
  public static final class DeepGeneralBroadcast extends AdHoc {
    /** For the service loader. */
    public DeepGeneralBroadcast() {
      super(new GeneralBroadcast(), told -> 1000L * told.eccentricity());
    }
  }

  /** Pads each phase by 10 · Δ rounds, so that a hop takes Δ². */
  public static final class QuadraticCensusUBr extends AdHoc {
    /** For the service loader. */
    public QuadraticCensusUBr() {
      super(new CensusUBr(), told -> 10L * told.maxDegree());
    }
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  private abstract static class Padded<A extends Algorithm> {
    final A real;
    final ToLongFunction<Knowledge> padding;

    Padded(A real, ToLongFunction<Knowledge> padding) {
      this.real = real;
      this.padding = padding;
    }

    public String name() {
      return getClass().getSimpleName();
    }

    public List<Parameter<?>> parameters() {
      return real.parameters();
    }

    public Set<Global> needs(Arguments arguments) {
      return Set.of(Global.values());
    }

    <C extends StationContext> Plan<C> pad(Plan<C> plan, Knowledge told) {
      return new PaddedPlan<>(plan, plan, padding.applyAsLong(told));
    }
  }

  private abstract static class Local extends Padded<LocalAlgorithm> implements LocalAlgorithm {
    Local(LocalAlgorithm real, ToLongFunction<Knowledge> padding) {
      super(real, padding);
    }

    @Override
    public Plan<LocalContext> plan(Knowledge told) {
      return pad(real.plan(told), told);
    }
  }

  private abstract static class AdHoc extends Padded<AdHocAlgorithm> implements AdHocAlgorithm {
    AdHoc(AdHocAlgorithm real, ToLongFunction<Knowledge> padding) {
      super(real, padding);
    }

    @Override
    public Plan<StationContext> plan(Knowledge told) {
      return pad(real.plan(told), told);
    }
  }

  /** Runs a plan with silence after each of its periods, which start in round 2. */
  private record PaddedPlan<C extends StationContext>(Plan<C> actual, Plan<C> stated, long padding)
      implements Plan<C> {
    private long period() {
      return Stream.of("phaseLength", "blockLength", "electionLength")
          .map(name -> (Long) actual.constants().get(name))
          .filter(Objects::nonNull)
          .findFirst()
          .orElseThrow();
    }

    @Override
    public OptionalLong bound(int eccentricity, int maxDegree) {
      return stated.bound(eccentricity, maxDegree).stream()
          .map(round -> round + (round - 2) / period() * padding)
          .findAny();
    }

    @Override
    public Map<String, Object> constants() {
      return stated.constants();
    }

    @Override
    public Protocol start(C context) {
      return new PaddedStation(actual.start(context), period(), padding);
    }
  }

  private record PaddedStation(Protocol real, long period, long padding) implements Protocol {
    /** Returns the first of the real station's rounds that is not before this one. */
    private long unpadded(long round) {
      long padded = period + padding;
      return 2 + (round - 2) / padded * period + Math.min((round - 2) % padded, period);
    }

    @Override
    public long nextAction(long from) {
      long next = real.nextAction(unpadded(from));
      return next == NEVER ? NEVER : next + (next - 2) / period * padding;
    }

    @Override
    public Message act(long round) {
      return real.act(unpadded(round));
    }

    @Override
    public void hear(long round, Station sender, Message message) {
      real.hear(unpadded(round), sender, message);
    }
  }
}
