package org.sinrlab.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.SelectorProvider;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.InputException;
import org.sinrlab.selectors.StronglySelectiveFamily;
import org.sinrlab.selectors.Verification;
import org.sinrlab.selectors.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "selector",
    description = "Build, list or verify a strongly selective family.",
    footer = "  sinr selector --id-space 2**20 --k 4 --verify")
final class SelectorCommand extends SinrCommand {
  private static final long MAX_LISTED = 10_000_000;

  @Option(
      names = "--selector",
      paramLabel = "NAME",
      order = 1,
      description = "The construction (default: shortest).")
  private String name = "shortest";

  @Option(
      names = "--id-space",
      required = true,
      paramLabel = "N",
      order = 2,
      description = "IDs run from 1 to N, as in 1024 or 2^10.")
  private String idSpace = "";

  @Option(
      names = "--k",
      required = true,
      paramLabel = "K",
      order = 3,
      description = "Each of any K IDs gets a round without the others.")
  private String selectivity = "";

  @Option(names = "--sets", order = 4, description = "List the IDs of every round.")
  private boolean listSets;

  @Option(
      names = "--verify",
      order = 5,
      description = "Check it: exhaustively where feasible, else by sampling.")
  private boolean verify;

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 6,
      description = "Seed of a random family and of the sampling (default: 1).")
  private long seed = 1;

  @Option(
      names = "--set",
      paramLabel = "key=value",
      order = 7,
      description = "A parameter of the construction; repeatable.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Override
  int execute(ClassLoader loader) throws IOException {
    SelectorProvider provider = Plugins.discover(loader).selectors().get(name);
    long ids = Numbers.positive("--id-space", idSpace);
    long k = Numbers.positive("--k", selectivity);
    StronglySelectiveFamily family =
        provider.create(ids, k, Arguments.parse(settings, provider), seed);
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("selector", name);
    fields.put("idSpace", ids);
    fields.put("k", k);
    fields.put("length", family.length());
    fields.put("construction", family.description());
    fields.put("failureProbability", family.failureProbability());
    Summary summary =
        new Summary(
            Summary.count(family.length())
                + " rounds for N = "
                + Summary.count(ids)
                + " and k = "
                + Summary.count(k));
    summary.line("construction", family.description());
    if (family.failureProbability() > 0) {
      summary.line(
          "may fail", "with probability at most " + Numbers.brief(family.failureProbability()));
    }
    if (listSets) {
      List<List<Long>> sets = sets(family);
      fields.put("sets", sets);
      for (int round = 0; round < sets.size() && !wantsJson(); round++) {
        summary.line(
            "round " + (round + 1),
            sets.get(round).stream().map(Object::toString).collect(Collectors.joining(" ")));
      }
    }
    boolean passed = !verify || report(verify(family, k), fields, summary);
    print(fields, summary::toString);
    return passed ? Main.DONE : Main.FAILED;
  }

  private Verification verify(StronglySelectiveFamily family, long k) {
    AtomicLong lookups = new AtomicLong();
    StronglySelectiveFamily counted =
        new StronglySelectiveFamily() {
          @Override
          public long idSpace() {
            return family.idSpace();
          }

          @Override
          public long length() {
            return family.length();
          }

          @Override
          public long nextRound(long id, long from) {
            lookups.lazySet(lookups.getPlain() + 1);
            return family.nextRound(id, from);
          }
        };
    try (StatusLine status = statusLine("verifying")) {
      status.show(() -> "verifying; " + Summary.count(lookups.get()) + " rounds looked up");
      return Verifier.verify(counted, k, seed);
    }
  }

  private static boolean report(Verification found, Map<String, Object> fields, Summary summary) {
    String method = found.exhaustive() ? "exhaustive" : "sampled";
    Map<String, Object> verification = new LinkedHashMap<>();
    verification.put("method", method);
    verification.put("checkedIds", found.checkedIds());
    verification.put("passed", found.witness().isEmpty());
    found
        .witness()
        .ifPresent(
            witness ->
                verification.put(
                    "witness",
                    new TreeMap<>(Map.of("id", witness.id(), "others", witness.others()))));
    fields.put("verification", verification);
    summary.line(
        "verification",
        method
            + ": "
            + found
                .witness()
                .map(
                    witness ->
                        "FAILED, as "
                            + witness.id()
                            + " never transmits without one of "
                            + witness.others())
                .orElse(
                    found.exhaustive()
                        ? "it is selective"
                        : "no failure for " + found.checkedIds() + " IDs, which is no proof"));
    return found.witness().isEmpty();
  }

  private static List<List<Long>> sets(StronglySelectiveFamily family) {
    InputException tooLarge =
        new InputException(
            "the family is too large to list: --sets takes up to " + MAX_LISTED + " entries");
    if (Math.max(family.length(), family.idSpace()) > MAX_LISTED) {
      throw tooLarge;
    }
    List<List<Long>> sets =
        Stream.<List<Long>>generate(ArrayList::new).limit(family.length()).toList();
    long entries = 0;
    for (long id = 1; id <= family.idSpace(); id++) {
      for (long round = family.nextRound(id, 0);
          round < family.length();
          round = family.nextRound(id, round + 1)) {
        sets.get((int) round).add(id);
        if (++entries > MAX_LISTED) {
          throw tooLarge;
        }
      }
    }
    return sets;
  }
}
