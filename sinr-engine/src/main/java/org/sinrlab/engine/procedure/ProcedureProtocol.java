package org.sinrlab.engine.procedure;

import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.model.Station;

/** A station that runs a procedure. It looks ahead again only when its state may have changed. */
final class ProcedureProtocol<S> implements Protocol {
  private static final long STALE = -1;

  private final Procedure<S> procedure;
  private final S state;
  private long planned = STALE;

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
  public void hear(long round, Station sender, Message message) {
    Hearing<S> hearing = procedure.sharedHearingAt(round - 1);
    if (hearing != null && hearing.hear(state, sender, message)) {
      planned = STALE;
    }
  }
}
