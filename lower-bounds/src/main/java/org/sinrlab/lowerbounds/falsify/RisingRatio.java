package org.sinrlab.lowerbounds.falsify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.algorithm.Interceptor;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.plugin.Formula;
import org.sinrlab.engine.support.Text;
import org.sinrlab.lowerbounds.falsify.Ladder.Step;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;

/**
 * Decides whether the rounds on a family of networks outgrow a yardstick, which is the user's
 * formula or the algorithm's own bound.
 *
 * <p>The ratio of a true claim may rise too, towards its limit. So it must rise over each of the
 * last two quadruplings of the size, without levelling off, and either steeply or to a new record
 * among all families. And the rounds must grow faster than the yardstick does at a far larger size,
 * where its lower terms have faded, and where it can be computed without a run.
 */
final class RisingRatio {
  /** One more factor of log n makes 1.2 between 1,024 and 4,096 stations. */
  private static final double TO_A_RECORD = 1.12;

  private static final double STEEPLY = 1.6;
  private static final double STEADY = 0.85;

  /** The second rise must be at least this share of the first. */
  private static final double KEEPS_UP = 0.7;

  private static final double BEYOND_THE_YARDSTICK = 1.08;
  private static final int STEPS = 5;

  /**
   * A proved bound has lower terms and slack that small networks do not use up, so a rise against
   * it counts only if it lasts to this size, and with coins to twice that.
   */
  private static final int SIZE_FOR_A_BOUND = 512;

  private static final int FAR = 8192;

  /** With coins, the rise must show again with so many times the seeds. */
  private static final int CARE = 4;

  private final Falsifier settings;
  private final SearchSpace space;
  private final Workers workers;
  private final Ladder ladder;
  private final Optional<Formula> order;

  /** Prepares to judge against a formula, or without one against the bound. */
  RisingRatio(
      Falsifier settings,
      SearchSpace space,
      Workers workers,
      Ladder ladder,
      Optional<Formula> order) {
    this.settings = settings;
    this.space = space;
    this.workers = workers;
    this.ladder = ladder;
    this.order = order;
  }

  /** Tells whether any family has enough sizes to be judged. */
  boolean canJudge() {
    return ladder.families().values().stream().anyMatch(this::canJudge);
  }

  /** Returns the largest network of the family with the highest ratio that keeps rising. */
  Optional<Evidence> find() throws InterruptedException {
    List<Map.Entry<Recipe, List<Step>>> rising =
        ladder.families().entrySet().stream()
            .filter(family -> canJudge(family.getValue()) && rises(family.getValue()))
            .sorted(Comparator.comparingDouble(each -> -Ladder.most(each.getValue(), this::ratio)))
            .limit(3)
            .toList();
    for (Map.Entry<Recipe, List<Step>> family : rising) {
      Recipe recipe = family.getKey();
      List<Step> three = three(family.getValue());
      List<Step> sure = settings.dependsOnLuck() ? measureAgain(recipe, three) : three;
      if (sure.size() == 3
          && risesBeyondDoubt(sure)
          && workers.one(recipe, (same, referee, random) -> outgrows(same, sure))) {
        return Optional.of(evidence(recipe, sure));
      }
    }
    return Optional.empty();
  }

  private boolean canJudge(List<Step> steps) {
    int least = order.isPresent() ? 0 : (settings.dependsOnLuck() ? 2 : 1) * SIZE_FOR_A_BOUND;
    return steps.size() >= STEPS
        && steps.get(steps.size() - 1).size() >= least
        && three(steps).stream().allMatch(step -> ratio(step) > 0);
  }

  private static List<Step> three(List<Step> steps) {
    return IntStream.of(STEPS, 3, 1).mapToObj(back -> steps.get(steps.size() - back)).toList();
  }

  private double ratio(Step step) {
    return step.over(order.isPresent() ? step.order() : step.bound());
  }

  private boolean rises(List<Step> steps) {
    List<Step> three = three(steps);
    double first = ratio(three.get(0));
    double second = ratio(three.get(1));
    double third = ratio(three.get(2));
    boolean everyTime =
        IntStream.range(steps.size() - STEPS + 1, steps.size())
            .allMatch(k -> ratio(steps.get(k)) > ratio(steps.get(k - 1)));
    // Slack in a proved bound is used up ever more slowly, while a power of n keeps its factor.
    boolean steady =
        order.isPresent()
            || StrictMath.log(third / second) >= STEADY * StrictMath.log(second / first);
    boolean steeply = steady && second >= STEEPLY * first && third >= STEEPLY * second;
    boolean toRecords =
        second >= TO_A_RECORD * highest(three.get(0).size())
            && third >= TO_A_RECORD * highest(three.get(1).size());
    return (everyTime || settings.dependsOnLuck())
        && (steeply || toRecords)
        && third - second >= KEEPS_UP * (second - first);
  }

  /** Returns the highest ratio of any family up to a size. */
  private double highest(int size) {
    return Ladder.most(
        ladder.families().values().stream()
            .flatMap(List::stream)
            .filter(step -> step.size() <= size)
            .toList(),
        this::ratio);
  }

  private List<Step> measureAgain(Recipe recipe, List<Step> three) throws InterruptedException {
    return workers
        .each(
            three,
            (step, referee, seeds) -> ladder.measure(recipe, step.size(), CARE, referee, seeds))
        .stream()
        .flatMap(Optional::stream)
        .filter(step -> step.rounds().getN() > 1)
        .toList();
  }

  /** The whole rise must remain when each end is moved by two standard errors. */
  private boolean risesBeyondDoubt(List<Step> three) {
    double first = ratio(three.get(0));
    double second = ratio(three.get(1));
    double third = ratio(three.get(2));
    return first < second
        && second < third
        && third * (1 - doubt(three.get(2)))
            >= TO_A_RECORD * TO_A_RECORD * first * (1 + doubt(three.get(0)));
  }

  private static double doubt(Step step) {
    SummaryStatistics rounds = step.rounds();
    return 2 * rounds.getStandardDeviation() / Math.sqrt((double) rounds.getN()) / rounds.getMean();
  }

  private boolean outgrows(Recipe recipe, List<Step> three) {
    Step small = three.get(0);
    int size = Math.max(FAR, three.get(2).size());
    double far = yardstick(recipe, 4 * size, small) / yardstick(recipe, size, small);
    return Double.isNaN(far)
        || Ladder.rise(three, 1, step -> step.over(1)) > BEYOND_THE_YARDSTICK * far;
  }

  /** Returns the yardstick on a network that is too large to run, or NaN if it has no value. */
  private double yardstick(Recipe recipe, int size, Step small) {
    Network large =
        space.upTo(size).admit(recipe.at(size)).map(SearchSpace.Member::network).orElse(null);
    if (large == null) {
      return Double.NaN;
    }
    try {
      return order.isPresent()
          ? order.get().valueOn(large)
          : bound(small.member().scenario(), large);
    } catch (InputException | ArithmeticException beyondItsReach) {
      return Double.NaN;
    }
  }

  /** Has the algorithm plan for a large network, while the problem sees only a small one. */
  private double bound(Scenario small, Network large) {
    double[] bound = {Double.NaN};
    Interceptor asker =
        new Interceptor() {
          @Override
          public Protocol start(StationContext context, Function<StationContext, Protocol> real) {
            return real.apply(context);
          }

          @Override
          public void onPlan(Plan<?> plan) {
            plan.bound(large).ifPresent(rounds -> bound[0] = (double) rounds);
          }
        };
    settings.simulator.rehearse(
        small.withKnowledgeOf(large).withAlgorithm(asker.around(small.algorithm())));
    return bound[0];
  }

  private Evidence evidence(Recipe recipe, List<Step> three) {
    String values =
        three.stream()
            .map(
                step ->
                    Text.brief(new BigDecimal(ratio(step)).round(new MathContext(3)).doubleValue())
                        + " at n = "
                        + step.member().size())
            .collect(Collectors.joining(", "));
    Step last = three.get(2);
    return new Case(last.member(), last.trial(), 0, 1)
        .evidence(
            Evidence.GROWTH,
            "rounds ÷ %s keeps rising on %s: %s"
                .formatted(
                    order.map(formula -> "(" + formula + ")").orElse("its bound"), recipe, values),
            OptionalLong.empty(),
            false);
  }
}
