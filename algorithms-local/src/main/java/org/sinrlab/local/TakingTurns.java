package org.sinrlab.local;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Model;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.script.Heard;
import org.sinrlab.engine.script.Radio;
import org.sinrlab.engine.script.Script;
import org.sinrlab.model.Network;

/**
 * A script in the time division of {@link BoxTdma}, in which a station's neighbours all hear what
 * it sends in its own rounds. Stations know their neighbours and n, which only sets the dilution. A
 * <em>period</em> is d² rounds for each station of the fullest box, and holds a turn of everybody.
 */
abstract class TakingTurns implements LocalAlgorithm {
  /** What one station does, given its own rounds. */
  abstract void run(LocalContext me, Radio radio, BoxSlot turns);

  /** Returns the periods after which no answer changes. */
  long periods(Network network) {
    return 1;
  }

  /** On strong links a station also hears some that are no neighbours. */
  static boolean isFromNeighbor(LocalContext me, Heard heard) {
    return heard.sender().position().isWithin(me.grid().range(), me.self().position());
  }

  @Override
  public Set<Model> models() {
    return Set.of(Model.values());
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
  public List<Invariant> invariants() {
    return List.of(new HeardByAllNeighbors(message -> true));
  }

  @Override
  public Plan<LocalContext> plan(Knowledge knowledge) {
    Dilution dilution = Dilution.of(knowledge, knowledge.size());
    int d = dilution.pivotal();
    Plan<LocalContext> scripts =
        Script.of((me, radio) -> run(me, radio, BoxSlot.amongBoxMates(me, d)));
    return new Plan<>() {
      @Override
      public Protocol start(LocalContext context) {
        return scripts.start(context);
      }

      @Override
      public OptionalLong bound(Network network) {
        long period = Math.multiplyExact(BoxSlot.fullestBox(network), (long) d * d);
        return dilution.isGuaranteed()
            ? OptionalLong.of(Math.multiplyExact(periods(network), period))
            : OptionalLong.empty();
      }

      @Override
      public Map<String, Object> constants() {
        return Map.of("dilution", d);
      }
    };
  }
}
