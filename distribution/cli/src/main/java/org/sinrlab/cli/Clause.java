package org.sinrlab.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.sinrlab.engine.support.Names;
import org.sinrlab.engine.support.Text;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.lowerbounds.falsify.Evidence;
import org.sinrlab.lowerbounds.falsify.Finding;
import org.sinrlab.lowerbounds.falsify.Growth;
import org.sinrlab.lowerbounds.falsify.Investigation;
import org.sinrlab.runs.RunSpec;

/** The parts of a theorem that a review attacks, and what it says of its attack on each. */
enum Clause {
  NETWORKS,
  PHYSICS,
  SETTINGS,
  PROBABILITY,
  TERMINATION,
  GROWTH,
  ISOLATION,
  MESSAGES;

  /** From this exponent on, the growth of messages is called that of a power of n. */
  private static final double POWER = 0.4;

  /** Among fewer bits than these, a logarithm can look like a power. */
  private static final double FEW_BITS = 128;

  /** Fewer bits than these may be a constant number of stations, which has yet to fill up. */
  private static final double MANY_BITS = 4096;

  /**
   * What was done about a clause.
   *
   * @param words the same for people
   */
  record Attack(boolean wasMade, String words) {}

  /** Returns the clause against which some evidence speaks. */
  static Clause of(Evidence evidence) {
    Set<String> chosen = evidence.options().keySet();
    return switch (evidence.kind()) {
      case Evidence.FAILURE_RATE -> PROBABILITY;
      case Evidence.STALL, Review.TIMEOUT -> TERMINATION;
      case Evidence.GROWTH, "bound" -> GROWTH;
      case Review.ISOLATION -> ISOLATION;
      default ->
          chosen.isEmpty()
              ? NETWORKS
              : chosen.stream().allMatch(Clause::isPhysics) ? PHYSICS : SETTINGS;
    };
  }

  String word() {
    return Names.of(this);
  }

  Attack attack(Review review) {
    Investigation search = review.search();
    return switch (this) {
      case NETWORKS -> networks(search);
      case PHYSICS -> varied(review, true, "the options or the claim leave nothing to vary");
      case SETTINGS ->
          varied(
              review, false, "no parameter of the problem is open, and no late starts are claimed");
      case PROBABILITY -> probability(search);
      case TERMINATION -> termination(review);
      case GROWTH -> growth(review);
      case ISOLATION -> isolation(review.rules());
      case MESSAGES -> messages(search.growth());
    };
  }

  private static boolean isPhysics(String key) {
    return NetworkOptions.KEYS.contains(key);
  }

  private static Attack networks(Investigation search) {
    Finding.Effort effort = search.finding().effort();
    return new Attack(
        effort.runs() > effort.refused(),
        "%s of up to %s stations%s%s"
            .formatted(
                Summary.count(effort.runs()),
                Summary.count(effort.largest()),
                effort.refused() > 0
                    ? ", of which " + Summary.count(effort.refused()) + " were refused"
                    : "",
                search.refutation().isPresent() ? "; the search ends at its first failure" : ""));
  }

  private static Attack varied(Review review, boolean physics, String otherwise) {
    String ranges =
        review.search().varied().entrySet().stream()
            .filter(each -> isPhysics(each.getKey()) == physics)
            .map(each -> each.getKey().replace(RunSpec.SET, "") + " " + each.getValue())
            .collect(Collectors.joining(", "));
    return new Attack(!ranges.isEmpty(), ranges.isEmpty() ? otherwise : ranges);
  }

  private static Attack probability(Investigation search) {
    String tolerance = search.heldFixed().get("tolerance");
    return tolerance == null
        ? new Attack(false, "it tosses no coins, so any failure refutes it")
        : new Attack(
            search.worstRate().isPresent(),
            "held to "
                + tolerance
                + search
                    .worstRate()
                    .map(
                        rate ->
                            rate.failures() == 0 && search.finding().effort().failed() == 0
                                ? "; no run failed, and the rate was " + rate
                                : "; the worst rate was " + rate)
                    .orElse(""));
  }

  private static Attack termination(Review review) {
    long cutOff = review.search().finding().effort().cutOff();
    String note = review.search().cutOffs();
    if (cutOff == 0 && note.isEmpty()) {
      return new Attack(true, "no run of the search was cut off");
    }
    String count =
        cutOff == 0
            ? "runs on large networks"
            : Summary.count(cutOff) + (cutOff == 1 ? " run" : " runs");
    return new Attack(
        !note.isEmpty() && !note.startsWith(Investigation.UNDECIDED),
        count + " cut off; " + (note.isEmpty() ? "none was examined" : note));
  }

  private static Attack growth(Review review) {
    Growth growth = review.search().growth();
    List<Growth.Rung> rungs = growth.rungs();
    if (rungs.isEmpty()) {
      return new Attack(false, "no network could be scaled up");
    }
    List<String> parts =
        new ArrayList<>(
            List.of(
                "scaled up to "
                    + Summary.count(rungs.get(rungs.size() - 1).stations())
                    + " stations"));
    double share =
        rungs.stream()
            .mapToDouble(Growth.Rung::overBound)
            .filter(Double::isFinite)
            .reduce(review.search().finding().effort().boundShare(), Math::max);
    parts.add(
        share > 0
            ? "at most " + figure(100 * share) + "% of its bound was used"
            : "it states no bound");
    review
        .order()
        .ifPresent(
            order ->
                parts.add(
                    "rounds ÷ (%s) was at most %s"
                        .formatted(
                            order,
                            rungs.stream()
                                .filter(rung -> Double.isFinite(rung.overOrder()))
                                .map(
                                    rung -> figure(rung.overOrder()) + " at n = " + rung.stations())
                                .collect(Collectors.joining(", ")))));
    if (!growth.judged()) {
      parts.add(
          share == 0 && review.order().isEmpty()
              ? "add --order FORMULA"
              : "too few sizes to judge the order");
    }
    return new Attack(growth.judged(), String.join("; ", parts));
  }

  private static Attack isolation(RuleChecks rules) {
    return rules.obstacle().isEmpty()
        ? new Attack(
            true, "runs were repeated, stepped through, and played with stations on their own")
        : new Attack(false, rules.obstacle());
  }

  private static Attack messages(Growth growth) {
    List<Growth.Rung> rungs = growth.rungs();
    if (rungs.isEmpty()) {
      return new Attack(false, "no network could be scaled up");
    }
    // Of equal ones, the last is taken.
    Growth.Rung most =
        rungs.stream()
            .reduce((first, next) -> next.messageBits() >= first.messageBits() ? next : first)
            .orElseThrow();
    if (most.messageBits() == 0) {
      return new Attack(true, "they carry nothing but the round and the sender");
    }
    return new Attack(
        true,
        "up to %s bits on %d stations, and %s on %d; %s"
            .formatted(
                Summary.count((long) rungs.get(0).messageBits()),
                rungs.get(0).stations(),
                Summary.count((long) most.messageBits()),
                most.stations(),
                growth.messageExponent() < POWER || most.messageBits() < FEW_BITS
                    ? "that grows slowly or not at all"
                    : String.format(
                        Locale.ROOT,
                        most.messageBits() < MANY_BITS
                            ? "that grew like n^%.1f so far, and may yet level off"
                            : "that grows like n^%.1f, far beyond O(log N)",
                        growth.messageExponent())));
  }

  /** Returns a number to three digits, or nothing for one that was not measured. */
  static String figure(double value) {
    return Double.isFinite(value)
        ? Text.brief(new BigDecimal(value).round(new MathContext(3)).doubleValue())
        : "";
  }
}
