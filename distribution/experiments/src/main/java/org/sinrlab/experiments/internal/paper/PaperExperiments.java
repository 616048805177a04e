package org.sinrlab.experiments.internal.paper;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.runs.RunSpec;

/** The experiments of {@code reproduce}. In each pair of sizes, the second is for a full run. */
public final class PaperExperiments {

  private static final String CHECKED = "\ncheck: true";

  /** At α = 8 the selectivity is so low that a coded selector is really in use. */
  private static final String CODED = "\nalpha: 8";

  private final boolean full;

  private PaperExperiments(boolean full) {
    this.full = full;
  }

  /** Returns them all, with more algorithms in the comparison of baselines. */
  public static List<Experiment> all(boolean full, List<String> more) {
    PaperExperiments sized = new PaperExperiments(full);
    return Stream.of(sized.local(), sized.adHoc(), sized.lowerBounds(), sized.comparisons(more))
        .flatMap(List::stream)
        .toList();
  }

  private List<Experiment> local() {
    return List.of(
        upper(
            "local-d",
            "Local knowledge against D",
            "GranUBr takes O(D log g) rounds and DiamUBr O(D log² n) (Theorems 1 and 2).",
            "algorithm: [gran-ubr, diam-ubr, gran-ubr-fast]\ngenerate: {family: line, n: "
                + size("2^3..2^8", "2^3..2^11")
                + "}",
            "D",
            field("eccentricity"),
            false,
            Verdicts::rise),
        upper(
            "local-g",
            "Local knowledge against granularity",
            "A hop of GranUBr costs O(log g) rounds, and one of DiamUBr does not depend on g (Theorems 1 and 2).",
            "algorithm: [gran-ubr, diam-ubr, gran-ubr-fast]\ngenerate: {family: exponential, n: "
                + size("400", "1000")
                + ", granularity: [2^4, 2^8, 2^16, 2^32, 2^64, 2^128]}",
            "log₂ g",
            field("log2Granularity"),
            true,
            Verdicts::granularity),
        upper(
            "diam-n",
            "DiamUBr against n",
            "A hop of DiamUBr costs O(log² n) rounds (Theorem 2).",
            "algorithm: diam-ubr\ngenerate: {family: grid, n: "
                + size("[36, 100, 324, 1024]", "[36, 100, 324, 1024, 3136, 10000]")
                + "}",
            "n",
            field("stations"),
            true,
            Verdicts::rise));
  }

  private List<Experiment> adHoc() {
    return List.of(
        upper(
            "size-n",
            "SizeUBr against n",
            "SizeUBr takes O(n log N) rounds (Theorem 3).",
            "algorithm: size-ubr\nid-space: 2^16\ngenerate: {family: line, n: "
                + size("2^4..2^7", "2^4..2^9")
                + "}"
                + CODED,
            "n",
            field("stations"),
            false,
            Verdicts::rise),
        upper(
            "adhoc-ids",
            "Ad hoc algorithms against the ID space",
            "SizeUBr and GeneralBroadcast depend on N only through log N (Theorems 3 and 5). The explicit selectors here add up to one more factor of log N.",
            "algorithm: [size-ubr, general-broadcast]\ngenerate: {family: grid, n: 36}\nid-space: "
                + size("2^10..2^40 step 6", "2^10..2^58 step 4")
                + CODED,
            "log₂ N",
            PaperExperiments::idBits,
            false,
            Verdicts::rise),
        upper(
            "general-d",
            "GeneralBroadcast against D",
            "GeneralBroadcast takes O(DΔ log² N) rounds (Theorem 5).",
            "algorithm: general-broadcast\nid-space: 2^16\ngenerate: {family: line, n: "
                + size("2^4..2^9", "2^4..2^12")
                + "}"
                + CODED,
            "D",
            field("eccentricity"),
            false,
            Verdicts::rise),
        upper(
            "general-degree",
            "GeneralBroadcast against Δ",
            "On fans that an adversary builds, GeneralBroadcast stays within O(DΔ log² N) rounds (Theorem 5).",
            "algorithm: general-broadcast\nid-space: 2^16\nadversary: {family: fan, gadgets: 3, degree: "
                + size("2^3..2^6", "2^3..2^7")
                + "}"
                + CODED,
            "Δ",
            field("maxDegree"),
            false,
            Verdicts::rise));
  }

  private List<Experiment> lowerBounds() {
    String victims = "algorithm: [round-robin, general-broadcast]\n";
    return List.of(
        lower(
            "lower-twins",
            "Twins: Ω(n log N)",
            "Every deterministic ad hoc algorithm needs Ω(n log N) rounds (Theorem 6).",
            victims
                + "adversary: {family: twins, gadgets: 4}\nid-space: "
                + size("2^6..2^14 step 2", "2^6..2^18 step 2")
                + CODED,
            "log₂ N",
            PaperExperiments::idBits),
        lower(
            "lower-fan",
            "Fans: Ω(DΔ)",
            "Every deterministic ad hoc algorithm needs Ω(DΔ) rounds (Theorem 7).",
            victims
                + "adversary: {family: fan, gadgets: 4, degree: "
                + size("2^3..2^8", "2^3..2^10")
                + "}",
            "Δ",
            field("maxDegree")),
        lower(
            "lower-granularity",
            "Fans: Ω(Dg)",
            "Every deterministic ad hoc algorithm needs Ω(Dg) rounds (Corollary 4).",
            victims
                + "adversary: {family: fan, gadgets: 4, granularity: "
                + size("2^4..2^8", "2^4..2^10")
                + "}",
            "g",
            row -> Math.rint(Math.pow(2, row.number("log2Granularity")))),
        lower(
            "lower-randomized",
            "Fans against coins",
            "Randomized ad hoc algorithms need Ω(DΔ) rounds in expectation too (the closing remark of Section 6).",
            "algorithm: [decay, aloha]\nadversary: {family: fan, gadgets: 3, degree: "
                + size("2^3..2^7", "2^3..2^8")
                + "}",
            "Δ",
            field("maxDegree")));
  }

  private List<Experiment> comparisons(List<String> more) {
    String racers =
        Stream.of(Verdicts.PAPERS, List.of("gran-ubr-fast", "round-robin", "decay"), more)
            .flatMap(List::stream)
            .distinct()
            .map(name -> "'" + name.replace("'", "''") + "'")
            .collect(Collectors.joining(", "));
    return List.of(
        new Experiment(
            "gap",
            "What local knowledge is worth",
            "On fans, ad hoc algorithms pay for Δ in full, and those with local knowledge only for its logarithm.",
            "algorithm: [gran-ubr, diam-ubr, gran-ubr-fast, general-broadcast, round-robin]\ngenerate: {family: fan, gadgets: 3, degree: "
                + size("2^4..2^8", "2^4..2^9")
                + "}\nseed: 1..3",
            "Δ",
            field("maxDegree"),
            PaperExperiments::algorithm,
            false,
            "",
            Verdicts::gap),
        new Experiment(
            "alpha-2",
            "The price of α = 2",
            "At α = 2 far interference adds up without limit, so the dilution grows with n; above 2 it is a constant (Proposition 2).",
            "algorithm: gran-ubr-fast\nalpha: [2, 3]\ngenerate: {family: grid, n: "
                + size("2^6..2^14 step 2", "2^6..2^18 step 2")
                + "}"
                + CHECKED,
            "n",
            field("stations"),
            row -> "α = " + row.spec().text("alpha"),
            true,
            "bound",
            Verdicts::penalty),
        new Experiment(
            "constants",
            "The paper's constants, the tight ones, and the least that worked",
            "The printed dilution is far above what a worst-case bound certifies, and that is above what these networks need.",
            "algorithm: gran-ubr\ngenerate: {family: uniform, n: "
                + size("[150, 300, 600]", "[300, 1000, 3000]")
                + "}\nconstants: [tight, paper]\nset: [{}, {dilution: 2..6}]\nseed: 1..4\nuntil: quiet"
                + CHECKED,
            "n",
            field("stations"),
            row ->
                Experiment.isOverridden(row)
                    ? "dilution " + row.spec().text(RunSpec.SET + "dilution")
                    : row.spec().text("constants"),
            false,
            "bound",
            Verdicts::constants),
        new Experiment(
            "baselines",
            "Against round robin and Decay",
            "The paper's bounds are asymptotic. On uniform networks of mean degree 20 with N = n, this is who is faster.",
            "algorithm: ["
                + racers
                + "]\ngenerate: {family: uniform, n: "
                + size("[75, 150, 300, 600]", "[150, 300, 600, 1200, 2400]")
                + "}\nseed: "
                + size("1..4", "1..5")
                + CHECKED,
            "n",
            field("stations"),
            PaperExperiments::algorithm,
            false,
            "",
            Verdicts::race));
  }

  private static Experiment upper(
      String name,
      String title,
      String claim,
      String plan,
      String xLabel,
      ToDoubleFunction<Row> x,
      boolean perHop,
      Function<Experiment.Measured, Experiment.Verdict> rule) {
    return new Experiment(
        name,
        title,
        claim,
        plan + CHECKED,
        xLabel,
        x,
        PaperExperiments::algorithm,
        perHop,
        "bound",
        rule);
  }

  private static Experiment lower(
      String name,
      String title,
      String claim,
      String plan,
      String xLabel,
      ToDoubleFunction<Row> x) {
    return new Experiment(
        name,
        title,
        claim,
        plan,
        xLabel,
        x,
        PaperExperiments::algorithm,
        false,
        "lowerBound",
        Verdicts::rise);
  }

  private String size(String quick, String large) {
    return full ? large : quick;
  }

  private static ToDoubleFunction<Row> field(String name) {
    return row -> row.number(name);
  }

  private static double idBits(Row row) {
    return Math.getExponent(row.number("idSpace"));
  }

  private static String algorithm(Row row) {
    return row.spec().text("algorithm");
  }
}
