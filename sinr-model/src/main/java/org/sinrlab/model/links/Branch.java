package org.sinrlab.model.links;

/**
 * The links that a search has chosen, at each depth, and what they leave to the others. Links are
 * named by their place in the search's order. It rounds in favour of the links, so whatever it
 * rules out is infeasible, and what it lets through is yet to be judged.
 */
interface Branch {
  /**
   * Chooses a link after {@code depth} others, and lists the candidates that may still join.
   *
   * @param candidates the link is at {@code from}, and the candidates follow it up to {@code to}
   * @return the number listed in {@code left}, or −1 if the link itself does not fit
   */
  int choose(int depth, int[] candidates, int from, int to, int[] left);

  /** Tells whether two candidates cannot both join the first {@code depth} chosen links. */
  boolean clash(int depth, int first, int second);
}
