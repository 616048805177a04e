package org.sinrlab.local;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Model;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Formula;
import org.sinrlab.engine.problem.Broadcast;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.script.Radio;
import org.sinrlab.engine.script.Script;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Physics;
import org.sinrlab.model.grid.Cell;

/**
 * A randomized broadcast on strong links, after Jurdzinski, Kowalski, Rozanski and Stachowiak. The
 * plane is cut into cells so small that a lone sender reaches every cell that holds a neighbour of
 * any of its cell mates, whole. In each <em>phase</em> the cells take turns under dilution, and an
 * informed station of a cell of m transmits with probability 1/m.
 *
 * <p>In a wholly informed cell exactly one transmits with probability at least 1/e. The dilution
 * keeps the expected interference below half of what can be borne, so by Markov's inequality the
 * phase succeeds with probability q ≥ 1/(2e). A station needs at most D successes along its path.
 * By Chernoff's bound, max(2D, 16 ln n)/q phases have that many but for a chance of 1/n². So it
 * takes O(D + log n) rounds if α > 2, whatever the density, and fails with a chance of at most 1/n.
 */
public final class CellBroadcast implements LocalAlgorithm {
  private static final double SUCCESS = 1 / (2 * Math.E);
  private static final int MOST_DILUTION = 1 << 24;

  /**
   * The constants of a run.
   *
   * @param depth of the cells in the pivotal grid; a cell's diagonal is R / 2^depth
   */
  private record Phases(int depth, int d, long count) implements Plan<LocalContext> {
    @Override
    public Protocol start(LocalContext context) {
      return Script.of(this::run).start(context);
    }

    private void run(LocalContext me, Radio radio) {
      Cell cell = me.grid().cell(me.self().position(), depth);
      long crowd =
          me.boxMates().stream()
              .filter(mate -> me.grid().cell(mate.position(), depth).equals(cell))
              .count();
      if (me.isSource()) {
        radio.transmit(Message.PLAIN);
      }
      BoxSlot turns = BoxSlot.of(0, 1, cell.dilutionClass(d), (long) d * d);
      for (long turn = turns.next(radio.round()); turn <= last(); turn += turns.period()) {
        if (me.random().nextLong(crowd) == 0) {
          radio.sleep(turn - radio.round());
          radio.transmit(Message.PLAIN);
        }
      }
    }

    private long last() {
      return 1 + count * d * d;
    }

    @Override
    public OptionalLong bound(int eccentricity, int maxDegree) {
      return OptionalLong.of(last());
    }

    @Override
    public Map<String, Object> constants() {
      return Map.of("cellDepth", depth, "dilution", d, "phases", count);
    }
  }

  @Override
  public String name() {
    return "cell-broadcast";
  }

  @Override
  public String description() {
    return "on strong links, one random sender a small cell; O(D + log n)";
  }

  @Override
  public List<Problem> problems() {
    return List.of(new Broadcast());
  }

  @Override
  public boolean isRandomized() {
    return true;
  }

  @Override
  public Optional<Formula> failureChance(Problem problem) {
    return Optional.of(Formula.parse("1/n"));
  }

  @Override
  public Set<Model> models() {
    return Set.of(Model.STRONG_LINKS);
  }

  @Override
  public Set<Global> needs(Arguments arguments) {
    return Set.of(Global.SIZE, Global.ECCENTRICITY);
  }

  @Override
  public Plan<LocalContext> plan(Knowledge knowledge) {
    Physics physics = knowledge.physics();
    int n = knowledge.size();
    // In ranges. Two diagonals take up at most half of what a lone sender has to spare.
    double spare = StrictMath.expm1(StrictMath.log1p(physics.epsilon()) / physics.alpha());
    int depth = Math.max(0, 2 - Math.getExponent(spare));
    double diagonal = Math.scalb(1.0, -depth);
    double reach = 1 + 2 * diagonal;
    double bearable =
        (StrictMath.pow(reach, -physics.alpha()) - 1 / (1 + physics.epsilon())) / physics.beta();
    int low = 1;
    int high = MOST_DILUTION;
    while (low < high) {
      int d = (low + high) / 2;
      boolean enough = interference(physics, n, diagonal / Math.sqrt(2), d, reach) < bearable / 2;
      low = enough ? low : d + 1;
      high = enough ? d : high;
    }
    double phases = Math.max(2.0 * knowledge.eccentricity(), 16 * StrictMath.log(n)) / SUCCESS;
    if (low == MOST_DILUTION || phases * low * low > 0x1p61) {
      throw new InputException(
          "with so little room beyond the range, a run of cell-broadcast would pass round 2^61; choose a larger --strong-links");
    }
    return new Phases(depth, low, (long) Math.ceil(phases));
  }

  /**
   * Bounds the gain of one sender in each of the n nearest other cells of a class, anywhere within
   * reach of a cell. The j-th ring around it has 8j of them.
   */
  private static double interference(Physics physics, int n, double side, int d, double reach) {
    double sum = 0;
    for (long ring = 1; 4 * ring * (ring - 1) < n; ring++) {
      double gap = (double) (ring * d - 1) * side - reach;
      sum +=
          gap > 0
              ? 8.0 * (double) ring * StrictMath.pow(gap, -physics.alpha())
              : Double.POSITIVE_INFINITY;
    }
    return sum;
  }
}
