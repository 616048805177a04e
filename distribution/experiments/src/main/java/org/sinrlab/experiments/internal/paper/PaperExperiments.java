package org.sinrlab.experiments.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.plugin.Catalog;
import org.sinrlab.engine.problem.Broadcast;
import org.sinrlab.experiments.internal.paper.Experiment.Heading;
import org.sinrlab.experiments.internal.paper.SweepExperiment.Part;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.runs.RunSpec;

/** The experiments of {@code reproduce}. In each pair of sizes, the second is for a full run. */
public final class PaperExperiments {
  /** The folder of the sweep for those of a user's algorithms that have a built-in one's name. */
  public static final String NAMESAKES = "namesakes";

  private static final String CHECKED = "\ncheck: true";

  /** At α = 8 the selectivity is so low that a coded selector is really in use. */
  private static final String CODED = "\nalpha: 8";

  /** Stations know only N, which is fixed, so the growth of n cannot change their schedule. */
  private static final String FIXED_IDS = "\nid-space: 2^12\nset: {knows: N}";

  private final boolean full;

  private PaperExperiments(boolean full) {
    this.full = full;
  }

  /**
   * Returns them all.
   *
   * @param more further algorithms for the comparison of baselines
   * @param namesakes likewise, but these have built-in names and so need a sweep of their own
   */
  public static List<Experiment> all(
      boolean full, Plugins plugins, List<String> more, List<String> namesakes) {
    PaperExperiments sized = new PaperExperiments(full);
    return Stream.of(
            sized.local(),
            sized.adHoc(),
            List.of(sized.twins(), sized.fans(), sized.granularFans(), sized.randomFans()),
            List.of(
                sized.gap(plugins),
                sized.alphaTwo(),
                sized.constants(),
                sized.baselines(plugins, more, namesakes)),
            List.<Experiment>of(new PhysicsExperiment(plugins.channels())))
        .flatMap(List::stream)
        .toList();
  }

  private List<Experiment> local() {
    return List.of(
        upper(
            Heading.claim(
                "local-d",
                "Local knowledge against D",
                "GranUBr takes O(D log g) rounds and DiamUBr O(D log² n) (Theorems 1 and 2). Our gran-ubr-fast and hybrid-ubr take O(D log g), and box-tdma O(DΔ). The networks are lines of growing length."),
            Axis.ECCENTRICITY,
            "algorithm: [gran-ubr, diam-ubr, gran-ubr-fast, hybrid-ubr, box-tdma]\ngenerate: {family: line, n: "
                + size("2^5..2^9", "2^5..2^11")
                + "}"),
        new SweepExperiment(
            Heading.claim(
                "local-g",
                "Against granularity",
                "A hop of GranUBr costs O(log g) rounds, and one of DiamUBr does not depend on g (Theorems 1 and 2). The network is one line, in which only the distance of the closest pair changes."),
            List.of(
                Part.main("algorithm: [gran-ubr, diam-ubr, gran-ubr-fast, census-ubr]" + CHECKED)
                    .on(ControlledNetworks.linesWithOneClosePair(powersOfTwo(2, 9)))),
            Axis.GRANULARITY_BITS,
            new GrowthRule(Order::claimedFor)),
        upper(
            Heading.claim(
                "diam-n",
                "DiamUBr against n",
                "A hop of DiamUBr costs O(log² n) rounds (Theorem 2). The networks are square grids of one density."),
            Axis.SIZE,
            "algorithm: diam-ubr\ngenerate: {family: grid, n: "
                + size("[36, 100, 324, 1024, 3136]", "[36, 100, 324, 1024, 3136, 10000]")
                + "}"));
  }

  private List<Experiment> adHoc() {
    return List.of(
        upper(
            Heading.claim(
                "size-n",
                "SizeUBr against n",
                "SizeUBr takes O(n log N) rounds (Theorem 3). The networks are lines, and N is fixed."),
            Axis.SIZE,
            "algorithm: size-ubr\nid-space: 2^16\ngenerate: {family: line, n: "
                + size("2^4..2^7", "2^4..2^9")
                + "}"
                + CODED),
        upper(
            Heading.claim(
                "adhoc-ids",
                "Ad hoc algorithms against the ID space",
                "On one network, the rounds of SizeUBr grow with log N, and those of GeneralBroadcast with log² N (Theorem 3 and Corollary 3). Those of census-ubr do not grow. The theorems assume a selector of O(k² log N) rounds, and only the random one is that short for so large an N."),
            Axis.ID_BITS,
            "algorithm: [size-ubr, general-broadcast, census-ubr]\ngenerate: {family: line, n: 16}\nselector: random\nset: {knows: N, failure: 0.001}\nid-space: "
                + size("[2^7, 2^14, 2^28, 2^56]", "2^7..2^56 step 7")
                + CODED),
        upper(
            Heading.claim(
                "general-d",
                "Ad hoc algorithms against D",
                "GeneralBroadcast takes O(DΔ log² N) rounds (Theorem 5), and our census-ubr O(D(Δ + log g)). The networks are lines, and N is fixed."),
            Axis.ECCENTRICITY,
            "algorithm: [general-broadcast, census-ubr]\ngenerate: {family: line, n: "
                + size("2^4..2^9", "2^4..2^11")
                + "}"
                + FIXED_IDS
                + CODED),
        upper(
            Heading.claim(
                "general-degree",
                "Ad hoc algorithms against Δ",
                "On the fans that an adversary builds, GeneralBroadcast stays within O(DΔ log² N) rounds (Theorem 5), and census-ubr within O(D(Δ + log g)). N is fixed. Narrower fans are left out, because the selector alone gets through them within one election."),
            Axis.DEGREE,
            "algorithm: [general-broadcast, census-ubr]\nadversary: {family: fan, gadgets: 1, degree: "
                + size("2^6..2^8", "2^6..2^9")
                + "}"
                + FIXED_IDS
                + CODED));
  }

  private Experiment twins() {
    String ids = size("2^6..2^16 step 2", "2^6..2^18");
    return lower(
        Heading.claim(
            "lower-twins",
            "Twins: Ω(n log N)",
            "Every deterministic ad hoc algorithm needs Ω(n log N) rounds (Theorem 6). The victim, id-splitter, is within a constant of that. In the control, the twins' IDs are random."),
        Axis.ID_BITS,
        Order.THEOREM_6,
        "algorithm: id-splitter\nadversary: {family: twins, gadgets: 6}\nid-space: " + ids,
        Part.control(
            "algorithm: id-splitter\nseed: 1..20\ngenerate: {family: twins, gadgets: 6, id-space: "
                + ids
                + "}"));
  }

  private Experiment fans() {
    return againstCensus(
        Heading.claim(
            "lower-fan",
            "Fans: Ω(DΔ)",
            "Every deterministic ad hoc algorithm needs Ω(DΔ) rounds (Theorem 7). The victim, census-ubr, is within a constant of that, and takes no notice of N. In the control, the exits are at random places."),
        Axis.DEGREE,
        Order.THEOREM_7,
        "degree: " + size("2^6..2^10", "2^6..2^11"));
  }

  private Experiment granularFans() {
    return againstCensus(
        Heading.claim(
            "lower-granularity",
            "Fans: Ω(Dg)",
            "Every deterministic ad hoc algorithm needs Ω(Dg) rounds (Corollary 4), since a fan's row can hold g/√2 stations. The victim is census-ubr. In the control, the exits are at random places."),
        Axis.GRANULARITY,
        Order.COROLLARY_4,
        "granularity: " + size("2^7..2^10", "2^7..2^11"));
  }

  private Experiment randomFans() {
    String victims = "algorithm: [decay, aloha]\n";
    int widest = full ? 8 : 6;
    return lower(
        Heading.claim(
            "lower-randomized",
            "Fans against coins",
            "Randomized ad hoc algorithms need Ω(DΔ) rounds in expectation too (the closing remark on lower bounds). The network is one gadget with its exit at a random place. In the control, the exit is in range of the whole row."),
        Axis.DEGREE,
        Order.THEOREM_7,
        victims
            + "adversary: {family: fan, gadgets: 1, trials: 200, degree: 2^3..2^"
            + widest
            + "}",
        Part.control(victims + "seed: 1..30")
            .on(ControlledNetworks.openFans(powersOfTwo(3, widest))));
  }

  private Experiment gap(Plugins plugins) {
    int width = full ? 8192 : 4096;
    Map<String, String> wide = ControlledNetworks.fansWithFarExits(1, IntStream.of(width));
    String limit = "\nmax-rounds: " + (width + width / 8);
    Function<Row, String> adHoc = row -> Curves.algorithm(row) + GapRule.AD_HOC;
    return new SweepExperiment(
        Heading.claim(
            "gap",
            "What local knowledge is worth",
            "On fans with the exit at the far end of the row, an ad hoc algorithm pays for Δ in full, and one with local knowledge only for its logarithm. The constants favour the ad hoc ones, so it takes thousands of stations in a row until local knowledge beats all that SinrLab has. A race on one such row shows that; N = n there, and ad hoc runs are stopped soon after round Δ."),
        List.of(
            Part.main("algorithm: [gran-ubr, diam-ubr, gran-ubr-fast, hybrid-ubr, census-ubr]")
                .on(ControlledNetworks.fansWithFarExits(2, powersOfTwo(6, full ? 12 : 10))),
            new Part(
                    "race-local",
                    "algorithm: [gran-ubr-fast, hybrid-ubr]",
                    Map.of(),
                    row -> Curves.algorithm(row) + GapRule.LOCAL)
                .on(wide),
            new Part("race-ad-hoc", adHocBroadcasts(plugins, false) + limit, Map.of(), adHoc)
                .on(wide),
            new Part(
                    "race-randomized",
                    adHocBroadcasts(plugins, true) + limit + "\nseed: " + size("1..3", "1..10"),
                    Map.of(),
                    adHoc)
                .on(wide)),
        Axis.DEGREE,
        new GapRule(
            new GrowthRule(
                name -> name.equals("census-ubr") ? Order.THEOREM_7 : Order.claimedFor(name))));
  }

  /** Asks the catalog, so that an algorithm that SinrLab gains joins the race. */
  private static String adHocBroadcasts(Plugins plugins, boolean randomized) {
    return plugins.algorithms().all().stream()
        .filter(each -> each instanceof AdHocAlgorithm && Catalog.isBuiltIn(each.getClass()))
        .filter(each -> each.problems().get(0) instanceof Broadcast)
        .filter(each -> each.isRandomized() == randomized)
        .map(Algorithm::name)
        .collect(Collectors.joining(", ", "algorithm: [", "]"));
  }

  private Experiment alphaTwo() {
    return new SweepExperiment(
        Heading.measurement(
            "alpha-2",
            "The price of α = 2",
            "At α = 2 far interference adds up without limit, so the dilution that SinrLab certifies grows with n. Above 2 it is a constant (Proposition 2). This shows our own formula, so it proves nothing about the paper."),
        List.of(
            Part.main(
                    "algorithm: box-tdma\nalpha: [2, 3]\ngenerate: {family: grid, n: "
                        + size("2^6..2^14 step 2", "2^6..2^18 step 2")
                        + "}"
                        + CHECKED)
                .withSeries(row -> "α = " + row.spec().text("alpha"))),
        Axis.SIZE,
        DilutionAnalysis::againstSize);
  }

  private Experiment constants() {
    String runs =
        "algorithm: gran-ubr\ngenerate: {family: uniform, n: "
            + size("[150, 300, 600]", "[300, 1000, 3000]")
            + "}\nseed: 1..3\nuntil: quiet"
            + CHECKED;
    return new SweepExperiment(
        Heading.claim(
            "constants",
            "The paper's constants, the tight ones, and smaller ones",
            "The certified dilutions pass every check in fewer rounds than the printed ones, and the checks do fail at some smaller dilution."),
        List.of(
            Part.main(runs + "\nconstants: [tight, paper]")
                .withSeries(row -> row.spec().text("constants")),
            new Part(
                "overrides",
                runs + "\nset: {dilution: 2..6}",
                Map.of(),
                row -> "dilution " + row.spec().text(RunSpec.SET + "dilution"))),
        Axis.SIZE,
        DilutionAnalysis::againstThePaper);
  }

  private Experiment baselines(Plugins plugins, List<String> more, List<String> namesakes) {
    List<Part> parts = new ArrayList<>();
    parts.add(Part.main(race(Stream.concat(BaselineComparison.BUILT_IN.stream(), more.stream()))));
    if (!namesakes.isEmpty()) {
      parts.add(
          new Part(
              NAMESAKES,
              race(namesakes.stream()),
              Map.of(),
              row -> "your " + Curves.algorithm(row)));
    }
    return new SweepExperiment(
        Heading.measurement(
            "baselines",
            "Against ALOHA, Decay and round robin",
            "The paper's bounds are asymptotic. This shows who is faster on uniform networks of mean degree 20, with IDs from 1 to n in random order."),
        parts,
        Axis.SIZE,
        curves -> BaselineComparison.assess(curves, plugins));
  }

  private String race(Stream<String> algorithms) {
    return algorithms
            .distinct()
            .map(name -> "'" + name.replace("'", "''") + "'")
            .collect(Collectors.joining(", ", "algorithm: [", "]"))
        + "\ngenerate: {family: uniform, n: "
        + size("[75, 150, 300, 600]", "[150, 300, 600, 1200, 2400]")
        + "}\nseed: 1..4"
        + CHECKED;
  }

  private static Experiment upper(Heading heading, Axis axis, String plan) {
    return new SweepExperiment(
        heading, List.of(Part.main(plan + CHECKED)), axis, new GrowthRule(Order::claimedFor));
  }

  private static Experiment lower(
      Heading heading, Axis axis, Order order, String attack, Part control) {
    return new SweepExperiment(
        heading, List.of(Part.main(attack), control), axis, new GrowthRule(algorithm -> order));
  }

  private static Experiment againstCensus(Heading heading, Axis axis, Order order, String widths) {
    String victim = "algorithm: census-ubr\nid-space: 2^16\n";
    String fans = ": {family: fan, gadgets: 2, " + widths + "}";
    return lower(
        heading,
        axis,
        order,
        victim + "adversary" + fans,
        Part.control(victim + "seed: 1..6\ngenerate" + fans));
  }

  private String size(String quick, String large) {
    return full ? large : quick;
  }

  private static IntStream powersOfTwo(int firstExponent, int lastExponent) {
    return IntStream.rangeClosed(firstExponent, lastExponent).map(exponent -> 1 << exponent);
  }
}
