package org.sinrlab.local;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;

/**
 * SinrLab's own deterministic broadcast by time division. The station of rank k in a box of b
 * stations and dilution class c owns the rounds equal to k·d² + c modulo b·d². Once informed, it
 * transmits in the first of them, and all its neighbours hear it.
 *
 * <p>Stations know their neighbours and n, which only sets d. A hop takes at most (Δ + 1)·d²
 * rounds, so the whole takes O(DΔ) if α > 2. {@code docs/algorithms.md} has the proof.
 */
public final class BoxTdma implements LocalAlgorithm {
  @Override
  public String name() {
    return "box-tdma";
  }

  @Override
  public String description() {
    return "the stations of a box take turns; O(DΔ), and fast on ordinary networks";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Dilution.OVERRIDE);
  }

  @Override
  public Set<Global> needs(Arguments arguments) {
    return Set.of(Global.SIZE);
  }

  @Override
  public Plan<LocalContext> plan(Knowledge knowledge) {
    Dilution dilution = Dilution.of(knowledge, knowledge.size());
    return new Timetable(dilution.pivotal(), dilution.isGuaranteed());
  }

  @Override
  public List<Invariant> invariants() {
    return List.of(new HeardByAllNeighbors(message -> true));
  }

  private record Timetable(int d, boolean guaranteed) implements Plan<LocalContext> {
    @Override
    public Protocol start(LocalContext context) {
      return new OneTransmission(BoxSlot.amongBoxMates(context, d));
    }

    /** A box holds at most Δ + 1 stations, so nobody waits longer than (Δ + 1)·d² rounds. */
    @Override
    public OptionalLong bound(int eccentricity, int maxDegree) {
      return guaranteed
          ? OptionalLong.of(Math.multiplyExact(eccentricity * (maxDegree + 1L), (long) d * d))
          : OptionalLong.empty();
    }

    @Override
    public Map<String, Object> constants() {
      return Map.of("dilution", d);
    }

    @Override
    public String describe(long round) {
      return "boxes of class " + round % ((long) d * d);
    }
  }

  private static final class OneTransmission implements Protocol {
    private final BoxSlot slot;
    private boolean sent;

    OneTransmission(BoxSlot slot) {
      this.slot = slot;
    }

    @Override
    public long nextAction(long from) {
      return sent ? NEVER : slot.next(from);
    }

    @Override
    public @Nullable Message act(long round) {
      if (nextAction(round) != round) {
        return null;
      }
      sent = true;
      return Message.PLAIN;
    }
  }
}
