package org.sinrlab.selectors;

/** The IDs in order, so many to a round: one, or for k = 1 all of them. */
final class RoundRobinFamily extends CodeFamily {
  private final long perRound;

  RoundRobinFamily(long idSpace, long perRound) {
    super(idSpace, idSpace / perRound, 1);
    this.perRound = perRound;
  }

  @Override
  long letter(long word, long position) {
    return word / perRound;
  }

  @Override
  public String description() {
    return perRound == 1 ? "round robin" : "one round for all";
  }
}
