package org.sinrlab.engine.procedure;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.support.Ear;
import org.sinrlab.engine.support.ProgramProtocol;
import org.sinrlab.model.Station;

/** A station that runs a procedure. It looks ahead again only when its state may have changed. */
final class ProcedureProtocol<S> extends ProgramProtocol {
  private static final long STALE = -1;

  private final Procedure<S> procedure;
  private final S state;
  private long planned = STALE;

  /** Whether the planned action is a transmission, with no step before it. */
  private boolean onlyTransmits;

  ProcedureProtocol(Procedure<S> procedure, S state) {
    this.procedure = procedure;
    this.state = state;
  }

  @Override
  public long nextAction(long from) {
    return planned < from ? plan(from) : planned;
  }

  private long plan(long from) {
    long instant = from - 1 > procedure.length() ? NEVER : procedure.next(state, 2 * (from - 1));
    planned = instant == NEVER ? NEVER : instant / 2 + 1;
    onlyTransmits = instant != NEVER && (instant & 1) == 1;
    return planned;
  }

  @Override
  public @Nullable Message act(long round) {
    planned = STALE;
    long local = round - 1;
    if (local <= procedure.length()) {
      procedure.computeAt(state, local);
    }
    return local < procedure.length() ? procedure.transmitAt(state, local) : null;
  }

  @Override
  public @Nullable Message actAsPlanned(long round) {
    if (!onlyTransmits) {
      return act(round);
    }
    planned = STALE;
    // Looking ahead has tested the conditions and the slots on the way there.
    Function<? super S, ? extends Message> speech = procedure.stretchAt(round - 1).speech();
    return speech == null ? procedure.transmitAt(state, round - 1) : speech.apply(state);
  }

  @Override
  public void hear(long round, Station sender, Message message) {
    Hearing<S> hearing = procedure.stretchAt(round - 1).hearing();
    if (hearing != null && hearing.hear(state, sender, message)) {
      planned = STALE;
    }
  }

  @Override
  public long deafUntil(long round) {
    long local = Procedure.nextListeningAt(procedure, 0, state, round - 1, planned - 1);
    return local == NEVER ? NEVER : local + 1;
  }

  @Override
  public boolean sharesProgramWith(Protocol other) {
    return other instanceof ProcedureProtocol<?> that && procedure.equals(that.procedure);
  }

  @Override
  public boolean programIgnores(long round) {
    return procedure.stretchAt(round - 1).hearing() == null;
  }

  @Override
  public @Nullable Ear ear(long round) {
    Hearing<S> hearing = procedure.stretchAt(round - 1).hearing();
    return hearing == null ? null : hearing.ear(state);
  }

  @Override
  public long sameEarUntil(long round) {
    long end = procedure.stretchAt(round - 1).to();
    return end == NEVER ? NEVER : end + 1;
  }
}
