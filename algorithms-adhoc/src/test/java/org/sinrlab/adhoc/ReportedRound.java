package org.sinrlab.adhoc;

import java.util.List;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.channel.Receptions;

/** A made-up round in which stations only report, to put to an invariant. */
record ReportedRound(List<Round.Report> reports) implements Round {
  @Override
  public long number() {
    return 1;
  }

  @Override
  public List<Transmission> transmissions() {
    return List.of();
  }

  @Override
  public Receptions receptions() {
    return Receptions.NONE;
  }
}
