package org.sinrlab.local;

import static org.sinrlab.engine.procedure.Procedure.sequence;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.procedure.Procedure;
import org.sinrlab.model.Station;

/**
 * The frame of the algorithms with local knowledge (Section 3.1). The source wakes its own box.
 * Then each phase runs an inter-box broadcast, in which the active boxes wake their neighbours, and
 * go idle.
 *
 * @param <S> the state of one station
 */
final class GenericScheme<S extends BoxStation> implements Plan<LocalContext> {
  private final Function<LocalContext, S> station;
  private final Procedure<S> program;
  private final long phaseLength;
  private final boolean guaranteed;
  private final Map<String, Object> constants;

  GenericScheme(
      Function<LocalContext, S> station,
      Procedure<S> phase,
      Dilution dilution,
      Map<String, Object> moreConstants) {
    this.station = station;
    phaseLength = phase.length();
    guaranteed = dilution.isGuaranteed();
    constants = dilution.constants();
    constants.putAll(moreConstants);
    constants.put("phaseLength", phaseLength);
    Procedure<S> source =
        Procedure.<S>transmit(self -> Handover.RELAY).onlyWhile(self -> self.context.isSource());
    program = phase(source).thenForever(phase.named("phase {}")).onlyWhile(self -> !self.isIdle());
  }

  /** Returns (I) and (P), which together make the scheme correct, followed by the given ones. */
  static List<Invariant> invariants(Invariant... more) {
    return Stream.concat(Stream.of(new OneStateABox(), new NeighborBoxesWoken()), Stream.of(more))
        .toList();
  }

  /**
   * Adds the rules for changing state, which happens only at the end, to an inter-box broadcast.
   */
  static <S extends BoxStation> Procedure<S> phase(Procedure<S> body) {
    return sequence(
        body.onHearing(
            self -> self.isAsleep() && !self.woken,
            Message.class,
            GenericScheme::wakes,
            (self, sender, message) -> self.woken = true),
        changeOfState());
  }

  /** Returns the step in which active stations go idle, and woken ones become active. */
  static <S extends BoxStation> Procedure<S> changeOfState() {
    return Procedure.<S>compute(self -> self.enter(self.isActive() ? State.IDLE : State.ACTIVE))
        .onlyWhile(self -> self.isActive() || self.woken);
  }

  /**
   * A relay is meant for the sender's own box. Every other message comes from an active station.
   */
  private static boolean wakes(BoxStation self, Station sender, Message message) {
    return !message.equals(Handover.RELAY) || self.boxOf(sender).equals(self.box);
  }

  @Override
  public Protocol start(LocalContext context) {
    S self = station.apply(context);
    self.woken = context.isSource();
    return program.runOn(self);
  }

  /** Proposition 1: after k phases, every station k hops from the source is informed. */
  @Override
  public OptionalLong bound(int eccentricity, int maxDegree) {
    return guaranteed
        ? OptionalLong.of(1 + Math.multiplyExact(phaseLength, eccentricity))
        : OptionalLong.empty();
  }

  @Override
  public String describe(long round) {
    return round == 1 ? "the source transmits" : program.describe(round - 1);
  }

  @Override
  public Map<String, Object> constants() {
    return Collections.unmodifiableMap(constants);
  }
}
