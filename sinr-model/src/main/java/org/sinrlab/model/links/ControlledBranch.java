package org.sinrlab.model.links;

/**
 * A branch under power control. Choosing a link eliminates its power from p = need + F · p, as
 * Gauss does. Every quantity grows with those that it is made of, so shrinking each by more than
 * its rounding keeps all of them below the truth.
 */
final class ControlledBranch implements Branch {
  private static final double LOW = 1 - 0x1p-40;

  /** No power exceeds 1 or is below 1e-150, so a factor this large rules a pair out. */
  private static final double HUGE = 1e151;

  /** By sender and then by victim. */
  private final double[][] factors;

  /** By depth and link: the power that it needs if no further link transmits. */
  private final double[][] demands;

  /** By depth and candidate: the share of its power that the chosen links' answers take back. */
  private final double[][] echoes;

  /** By the depth of a chosen link: its rise for a unit of a candidate's power. */
  private final double[][] responses;

  /** By the depth of a chosen link: another's rise for a unit of its power. */
  private final double[][] effects;

  private final int[] chosen;

  ControlledBranch(Coupling coupling, int[] order) {
    int n = order.length;
    factors = new double[n][n];
    demands = new double[n + 1][n];
    echoes = new double[n + 1][n];
    responses = new double[n][n];
    effects = new double[n][n];
    chosen = new int[n];
    for (int on = 0; on < n; on++) {
      demands[0][on] = LOW * coupling.needs[order[on]];
      for (int from = 0; from < n; from++) {
        factors[from][on] =
            coupling.shareStation(order[from], order[on])
                ? HUGE
                : Math.min(HUGE, LOW * coupling.factor(order[from], order[on]));
      }
    }
  }

  @Override
  public int choose(int depth, int[] candidates, int from, int to, int[] left) {
    int link = candidates[from];
    double gain = LOW / (1 - echoes[depth][link]);
    double power = gain * demands[depth][link];
    double[] demand = demands[depth + 1];
    double[] effect = effects[depth];
    double[] response = responses[depth];
    for (int k = depth - 1; k >= 0; k--) {
      int member = chosen[k];
      double sum = responses[k][link];
      for (int later = k + 1; later < depth; later++) {
        sum += effects[later][member] * responses[later][link];
      }
      effect[member] = LOW * sum;
      demand[member] = LOW * (demands[depth][member] + effect[member] * power);
      if (demand[member] > 1) {
        return -1;
      }
    }
    chosen[depth] = link;
    demand[link] = power;
    for (int k = from + 1; k < to; k++) {
      effect[candidates[k]] = factors[link][candidates[k]];
      response[candidates[k]] = factors[candidates[k]][link];
    }
    for (int earlier = 0; earlier < depth; earlier++) {
      double[] itsEffect = effects[earlier];
      double[] itsResponse = responses[earlier];
      for (int k = from + 1; k < to; k++) {
        effect[candidates[k]] += itsEffect[candidates[k]] * itsResponse[link];
        response[candidates[k]] += itsEffect[link] * itsResponse[candidates[k]];
      }
    }
    int count = 0;
    for (int k = from + 1; k < to; k++) {
      int other = candidates[k];
      effect[other] *= LOW;
      response[other] *= gain;
      double echo = LOW * (echoes[depth][other] + effect[other] * response[other]);
      echoes[depth + 1][other] = echo;
      demand[other] = LOW * (demands[depth][other] + effect[other] * power);
      double its = LOW * demand[other] / (1 - echo);
      if (echo < 1 && its <= 1 && LOW * (power + response[other] * its) <= 1) {
        left[count++] = other;
      }
    }
    return count;
  }

  @Override
  public boolean clash(int depth, int first, int second) {
    double onFirst =
        factors[second][first] + effects[depth - 1][first] * responses[depth - 1][second];
    double onSecond =
        factors[first][second] + effects[depth - 1][second] * responses[depth - 1][first];
    double firstKeeps = 1 - echoes[depth][first];
    double secondKeeps = 1 - echoes[depth][second];
    double[] demand = demands[depth];
    double forFirst = demand[first] * secondKeeps + onFirst * demand[second];
    double forSecond = demand[second] * firstKeeps + onSecond * demand[first];
    return LOW * (onFirst * onSecond + Math.max(forFirst, forSecond)) > firstKeeps * secondKeeps;
  }
}
