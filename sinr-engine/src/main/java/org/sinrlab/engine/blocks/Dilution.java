package org.sinrlab.engine.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.sinrlab.engine.algorithm.Constants;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Physics;

/**
 * How far apart simultaneous senders must be kept. Under d-dilution, the squares of a grid take
 * turns in d² classes by their coordinates modulo d, and each square has at most one sender.
 *
 * <p>Immutable. {@code docs/constants.md} derives the tight values.
 */
public final class Dilution {
  /** Declare this to let users replace every dilution by one value, which drops the guarantee. */
  public static final Parameter<Integer> OVERRIDE =
      Parameter.integer(
          "dilution",
          "replaces every dilution constant, and drops the guarantee",
          1,
          LatticeInterference.MAX_DILUTION);

  private static final int MOST_REMEMBERED = 1 << 14;

  /** Values of a pure function, which a search or a sweep asks for in every run. */
  private static final Map<Question, Dilution> TIGHT = new ConcurrentHashMap<>();

  private record Question(Physics physics, long n) {}

  private final int pivotal;

  /** By depth from 1; the last entry holds for all greater depths. */
  private final Supplier<List<Integer>> election;

  private final boolean guaranteed;

  private Dilution(int pivotal, Supplier<List<Integer>> election, boolean guaranteed) {
    this.pivotal = pivotal;
    this.election = election;
    this.guaranteed = guaranteed;
  }

  /** Returns the dilution that the user chose, for at most n stations. */
  public static Dilution of(Knowledge knowledge, long n) {
    return knowledge
        .arguments()
        .find(OVERRIDE)
        .map(d -> new Dilution(d, () -> List.of(d), false))
        .orElseGet(
            () ->
                knowledge.constants() == Constants.PAPER
                    ? paper(knowledge.physics(), n)
                    : tight(knowledge.physics(), n));
  }

  /** Returns the least values that a worst-case bound certifies for at most n stations. */
  public static Dilution tight(Physics physics, long n) {
    if (TIGHT.size() >= MOST_REMEMBERED) {
      TIGHT.clear();
    }
    return TIGHT.computeIfAbsent(new Question(physics, n), question -> certify(physics, n));
  }

  /** The elections' values cost far more, and many algorithms never ask for them. */
  private static Dilution certify(Physics physics, long n) {
    int pivotal = LatticeInterference.withinRange(physics, n - 1).leastDilution(budget(physics, 1));
    AtomicReference<List<Integer>> known = new AtomicReference<>(List.of());
    return new Dilution(
        pivotal,
        () -> known.updateAndGet(list -> list.isEmpty() ? elections(physics, n) : list),
        true);
  }

  private static List<Integer> elections(Physics physics, long n) {
    LatticeInterference siblings = LatticeInterference.withinParent(physics, n - 1);
    int noiseless = siblings.leastDilution(1 / physics.beta());
    List<Integer> election = new ArrayList<>();
    // The parent's diagonal is R at depth 1, and halves with each further depth.
    for (double reach = 1;
        election.isEmpty() || election.get(election.size() - 1) > noiseless;
        reach /= 2) {
      election.add(siblings.leastDilution(budget(physics, reach)));
    }
    return List.copyOf(election);
  }

  /**
   * Returns the value of the paper's Proposition 2 for every grid: 3 + 2√2 · (8 / (1 − r^α))^(1/α)
   * · Σ i^(1−α), with i from 1 to n and r^α = 1 / (1 + ε), rounded up.
   *
   * @throws InputException unless β = 1
   */
  public static Dilution paper(Physics physics, long n) {
    if (physics.beta() != 1) {
      throw new InputException(
          "the paper's constants assume beta = 1, not " + physics.beta() + "; use the tight ones");
    }
    double alpha = physics.alpha();
    double d =
        3
            + Math.sqrt(8)
                * StrictMath.pow(8 / budget(physics, 1), 1 / alpha)
                * PowerSeries.powers(alpha - 1, 1, n);
    int rounded = LatticeInterference.checked(Math.ceil(d), physics);
    return new Dilution(rounded, () -> List.of(rounded), true);
  }

  /** Returns the d at which a sender in a box of the pivotal grid reaches all its neighbours. */
  public int pivotal() {
    return pivotal;
  }

  /**
   * Returns the d at which a sender in a cell of this depth, at least 1, is heard in the whole cell
   * of twice the side that holds it.
   */
  public int election(int depth) {
    List<Integer> byDepth = election.get();
    return byDepth.get(Math.min(depth, byDepth.size()) - 1);
  }

  /** Tells whether the values are proved to suffice, rather than set by the user. */
  public boolean isGuaranteed() {
    return guaranteed;
  }

  /** Returns the values by name, for {@link Plan#constants}. The map may be added to. */
  public Map<String, Object> constants() {
    return new TreeMap<>(Map.of("dilution", pivotal, "electionDilutions", election.get()));
  }

  /** The interference, relative to the signal, that a link of length reach · R can bear. */
  private static double budget(Physics physics, double reach) {
    double spare = physics.epsilon() + (1 - StrictMath.pow(reach, physics.alpha()));
    return spare / (1 + physics.epsilon()) / physics.beta();
  }
}
