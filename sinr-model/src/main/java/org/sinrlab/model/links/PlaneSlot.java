package org.sinrlab.model.links;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sinrlab.model.internal.Distances;
import org.sinrlab.model.internal.KdTree;

/**
 * A slot that fills at a cost of about log n for each link. The receivers of all candidates are in
 * a k-d tree. A new sender charges its interference to the near ones singly, and to each far node
 * as a whole, at the strength that it has on the node's nearest edge. So interference is never cut
 * off or underrated.
 *
 * <p>If one link that is full to the brim could refuse every further sender, however far, a large
 * slot would stay nearly empty. So among many candidates each member keeps a reserve for slight
 * interference, cannot refuse that, and leaves in the end if the reserve was too small.
 */
final class PlaneSlot implements OpenSlot {
  /** Up to so many candidates, all are near, and none keeps a reserve. */
  private static final int FEW = 600;

  /** As a share of the interference that a link can bear. */
  private static final double SLIGHT = 0.02;

  /** A node is far once its distance is this many times its diagonal. */
  private static final double FAR = 2;

  /** Stronger signals are charged singly, by ratios that cannot overflow. */
  private static final double STRONGEST = 1e100;

  private final PlaneCoupling coupling;
  private final double[] powers;
  private final KdTree tree;
  private final boolean few;
  private final double reserve;

  /** By place in the tree: the link, and the power that it can spare after its single charges. */
  private final int[] links;

  private final double[] spare;
  private final boolean[] member;

  /** By node. A charge is a multiple of the noise. */
  private final double[] charge;

  private final double[] diagonals;
  private boolean empty = true;

  PlaneSlot(PlaneCoupling coupling, int[] candidates, double[] powers, double reserve) {
    this.reserve = reserve;
    this.coupling = coupling;
    this.powers = powers;
    few = candidates.length <= FEW;
    tree =
        new KdTree(
            Arrays.stream(candidates).mapToDouble(link -> coupling.receiverXs[link]).toArray(),
            Arrays.stream(candidates).mapToDouble(link -> coupling.receiverYs[link]).toArray(),
            few ? FEW : 12);
    links = IntStream.range(0, tree.size()).map(place -> candidates[tree.index(place)]).toArray();
    spare = Arrays.stream(links).mapToDouble(this::budget).toArray();
    member = new boolean[links.length];
    charge = new double[tree.nodeLimit()];
    diagonals = new double[tree.nodeLimit()];
    Arrays.setAll(
        diagonals,
        node ->
            Distances.length(tree.maxX(node) - tree.minX(node), tree.maxY(node) - tree.minY(node)));
  }

  @Override
  public boolean add(int candidate) {
    int place = tree.slot(candidate);
    int link = links[place];
    if (!empty && !(bears(place, reserve(link)) && spares(link, KdTree.ROOT, 0))) {
      return false;
    }
    empty = false;
    member[place] = true;
    transmit(link, place, KdTree.ROOT);
    return true;
  }

  @Override
  public boolean holds(int candidate) {
    return few || bears(tree.slot(candidate), 0);
  }

  private double budget(int link) {
    return powers[link] * (1 - Coupling.MARGIN) - coupling.needs[link];
  }

  private double reserve(int link) {
    return few ? 0 : reserve * budget(link);
  }

  /** Tells whether the link at this place bears all its charges with some power to spare. */
  private boolean bears(int place, double kept) {
    if (spare[place] < kept) {
      return false;
    }
    int node = KdTree.ROOT;
    double charged = charge[node];
    while (!tree.isLeaf(node)) {
      node = place < tree.end(2 * node) ? 2 * node : 2 * node + 1;
      charged += charge[node];
    }
    return charged * coupling.needs[links[place]] + kept <= spare[place];
  }

  /** Tells whether a node's members accept a link, on top of the charges of the nodes above. */
  private boolean spares(int link, int node, double above) {
    double charged = above + charge[node];
    if (!tree.isLeaf(node)) {
      // The nearer child is the likelier to refuse.
      double first = gap(link, 2 * node);
      double second = gap(link, 2 * node + 1);
      int nearer = first <= second ? 2 * node : 2 * node + 1;
      return (Math.min(first, second) > FAR * diagonals[nearer] || spares(link, nearer, charged))
          && (Math.max(first, second) > FAR * diagonals[nearer ^ 1]
              || spares(link, nearer ^ 1, charged));
    }
    for (int place = tree.start(node); place < tree.end(node); place++) {
      if (member[place]) {
        int other = links[place];
        double load = coupling.factor(link, other) * powers[link];
        if (load + charged * coupling.needs[other] + reserve(other) > spare[place]
            && (few || load > SLIGHT * budget(other))) {
          return false;
        }
      }
    }
    return true;
  }

  private void transmit(int link, int own, int node) {
    double gap = gap(link, node);
    if (gap > FAR * diagonals[node] && (own < tree.start(node) || own >= tree.end(node))) {
      double signal = coupling.signal(link, gap) * powers[link];
      if (signal < STRONGEST) {
        charge[node] += signal;
        return;
      }
    }
    if (!tree.isLeaf(node)) {
      transmit(link, own, 2 * node);
      transmit(link, own, 2 * node + 1);
      return;
    }
    for (int place = tree.start(node); place < tree.end(node); place++) {
      if (place != own && spare[place] >= 0) {
        spare[place] -= coupling.factor(link, links[place]) * powers[link];
      }
    }
  }

  private double gap(int link, int node) {
    double x = coupling.senderXs[link];
    double y = coupling.senderYs[link];
    return Distances.length(
        outside(x, tree.minX(node), tree.maxX(node)), outside(y, tree.minY(node), tree.maxY(node)));
  }

  private static double outside(double value, double low, double high) {
    return value < low ? low - value : value > high ? value - high : 0;
  }
}
