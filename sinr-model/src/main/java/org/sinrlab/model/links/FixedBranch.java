package org.sinrlab.model.links;

/** A branch under fixed powers: each link has room for so much interference. */
final class FixedBranch implements Branch {
  /** By sender and then by victim, as a share of the victim's power. */
  private final double[][] loads;

  /** By victim and place: the heaviest load from the links at that place or later. */
  private final double[][] heaviest;

  /** By depth and link. */
  private final double[][] rooms;

  /** By depth and candidate: the chosen link of whose room it takes the largest share. */
  private final int[][] victims;

  private final int[] chosen;
  private final int[] tight;
  private final double[] scarcity;

  FixedBranch(Coupling coupling, int[] order, double[] powers) {
    int n = order.length;
    loads = new double[n][n];
    heaviest = new double[n][n + 1];
    rooms = new double[n + 1][n];
    victims = new int[n + 1][n];
    chosen = new int[n];
    tight = new int[n];
    scarcity = new double[n];
    for (int on = 0; on < n; on++) {
      double power = powers[order[on]];
      rooms[0][on] = 1 + Coupling.MARGIN - coupling.needs[order[on]] / power;
      for (int from = n - 1; from >= 0; from--) {
        if (from != on) {
          loads[from][on] =
              coupling.shareStation(order[from], order[on])
                  ? 2
                  : Math.min(
                      2, coupling.factor(order[from], order[on]) * powers[order[from]] / power);
        }
        heaviest[on][from] = Math.max(loads[from][on], heaviest[on][from + 1]);
      }
    }
  }

  @Override
  public int choose(int depth, int[] candidates, int from, int to, int[] left) {
    int link = candidates[from];
    double[] load = loads[link];
    double[] before = rooms[depth];
    double[] room = rooms[depth + 1];
    chosen[depth] = link;
    int tights = 0;
    for (int k = depth; k >= 0; k--) {
      int member = chosen[k];
      room[member] = before[member] - load[member];
      if (2 * heaviest[member][link + 1] > room[member]) {
        scarcity[tights] = 1 / room[member];
        tight[tights++] = member;
      }
    }
    int count = 0;
    for (int k = from + 1; k < to; k++) {
      int other = candidates[k];
      room[other] = before[other] - load[other];
      if (room[other] >= 0) {
        double[] its = loads[other];
        double most = 0;
        int victim = link;
        for (int t = 0; t < tights && most <= 1; t++) {
          double share = its[tight[t]] * scarcity[t];
          if (share > most) {
            most = share;
            victim = tight[t];
          }
        }
        if (most <= 1) {
          victims[depth + 1][other] = victim;
          left[count++] = other;
        }
      }
    }
    return count;
  }

  @Override
  public boolean clash(int depth, int first, int second) {
    double[] room = rooms[depth];
    double[] ofFirst = loads[first];
    double[] ofSecond = loads[second];
    int one = victims[depth][first];
    int another = victims[depth][second];
    return ofFirst[second] > room[second]
        || ofSecond[first] > room[first]
        || ofFirst[one] + ofSecond[one] > room[one]
        || ofFirst[another] + ofSecond[another] > room[another];
  }
}
