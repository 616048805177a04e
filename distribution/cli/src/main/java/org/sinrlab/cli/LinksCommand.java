package org.sinrlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sinrlab.formats.LinkFiles;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Link;
import org.sinrlab.model.links.Capacity;
import org.sinrlab.model.links.Gains;
import org.sinrlab.model.links.Links;
import org.sinrlab.model.links.Power;
import org.sinrlab.model.links.Slot;
import org.sinrlab.model.links.Timetable;
import org.sinrlab.reports.LinkMap;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunOption;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "links",
    description = "Find the most links that succeed at once, and a schedule of all.",
    footer = {
      "  sinr links --generate pairs:n=160,side=6 --power sqrt --figures figures",
      "  sinr links --gains trace.k7.gz --noise -100 --beta 3dB --power best"
    })
final class LinksCommand extends RunOptionsCommand {
  /** The text lists so many of the selected links. */
  private static final int SHOWN = 40;

  enum Method {
    EXACT,
    GREEDY
  }

  @Option(
      names = "--links",
      paramLabel = "FILE",
      order = 50,
      description =
          "A table sender,receiver of IDs (default: the stations pair up in order of ID; with --gains, every listed pair).")
  private @Nullable Path linkFile;

  @Option(
      names = "--gains",
      paramLabel = "FILE",
      order = 51,
      description =
          "Instead of a network, measured strengths: a table of sender, receiver and dB, TOSSIM's gain lines, or a K7 trace.")
  private @Nullable Path gainFile;

  @Option(
      names = "--noise",
      paramLabel = "DBM",
      order = 52,
      description = "The noise, for --gains, such as -100.")
  private @Nullable String noise;

  @Option(
      names = "--frequency",
      paramLabel = "F",
      order = 53,
      description = "Use only this channel of --gains (default: each pair's mean over all, in dB).")
  private @Nullable String frequency;

  @Option(
      names = "--power",
      paramLabel = "uniform|linear|sqrt|best",
      order = 54,
      description =
          "1, (length/R)^alpha, the square root of that, or any up to 1 (default: uniform).")
  private Power power = Power.UNIFORM;

  @Option(
      names = "--method",
      paramLabel = "exact|greedy",
      order = 55,
      description = "Prove the optimum, or be quick (default: exact).")
  private Method method = Method.EXACT;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 56,
      description = "End the exact search with its best set and an upper bound (default: 60).")
  private String timeout = "60";

  @Option(
      names = "--figures",
      paramLabel = "DIR",
      order = 57,
      description = "Draw the chosen links as links.svg and links.png.")
  private @Nullable Path figures;

  /**
   * Links with the names of their stations.
   *
   * @param network null for a table of gains
   */
  private record Input(
      Links links, IntFunction<Object> ids, @Nullable Network network, int tooWeak) {
    List<List<Object>> pairs(Slot slot) {
      return slot.links().stream()
          .map(link -> List.of(ids.apply(link.sender()), ids.apply(link.receiver())))
          .toList();
    }
  }

  LinksCommand() {
    super(RunOption.Group.NETWORK, RunOption.Group.PHYSICS);
  }

  @Override
  int execute(RunSpec spec, RunBuilder builder) throws IOException {
    RunOptions.TIMEOUT.checkAsFlag(timeout);
    double seconds = RunSpec.EMPTY.with(RunOptions.TIMEOUT.key(), timeout).get(RunOptions.TIMEOUT);
    if (linkFile != null) {
      files().reads(linkFile, "the file of links");
    }
    Input input = gainFile == null ? onNetwork(spec, builder) : onGains(spec, gainFile);
    Links links = input.links;
    Capacity capacity;
    Timetable timetable;
    try (StatusLine status = statusLine("looking for the largest feasible set")) {
      capacity =
          method == Method.GREEDY
              ? links.greedy()
              : links.optimum(Duration.ofNanos((long) (1e9 * seconds)));
      status.show(() -> "scheduling all links");
      timetable = links.schedule();
    }
    if (figures != null && input.network != null) {
      LinkMap.of(input.network, links, capacity, word(power)).save(figures, "links");
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("links", links.all().size());
    fields.put("tooWeak", input.tooWeak);
    fields.put("power", word(power));
    fields.put("method", word(method));
    fields.put("capacity", capacity.size());
    fields.put("optimal", capacity.isOptimal());
    fields.put("upperBound", capacity.upperBound());
    fields.put("selected", input.pairs(capacity.selected()));
    fields.put("powers", capacity.selected().powers());
    fields.put("slots", timetable.slots().stream().map(input::pairs));
    fields.put("slotPowers", timetable.slots().stream().map(Slot::powers));
    int fewest =
        Math.max(timetable.lowerBound(), (links.all().size() - 1) / capacity.upperBound() + 1);
    fields.put("slotsLowerBound", fewest);
    print(fields, () -> text(input, capacity, timetable.slots().size(), fewest));
    return Main.DONE;
  }

  private Input onNetwork(RunSpec spec, RunBuilder builder) {
    if (noise != null || frequency != null) {
      throw new InputException(
          "--noise and --frequency go with --gains; on a network, --range and --epsilon set the noise");
    }
    if (!spec.has(RunOptions.FILE.key()) && !spec.has(RunSpec.GENERATE + "family")) {
      throw new InputException(
          "give --network FILE, --generate pairs:n=100, or --gains FILE with --noise DBM");
    }
    if (figures != null) {
      files().draws(figures, "links");
    }
    Network network = builder.network(spec);
    Deployment stations = network.deployment();
    if (network.size() == 1) {
      throw new InputException("a link needs two stations, and the network has one");
    }
    if (linkFile == null && network.size() % 2 == 1) {
      warn(
          "the stations pair up in order of ID, which leaves out station "
              + stations.id(network.size() - 1));
    }
    Links links =
        linkFile == null
            ? Links.paired(network, power)
            : Links.of(network, new LinkFiles(this::warn).links(linkFile, stations), power);
    return new Input(links, stations::id, network, 0);
  }

  private Input onGains(RunSpec spec, Path file) {
    for (String key : spec.settings().keySet()) {
      if (!key.equals("beta")) {
        throw new InputException(
            "--gains stands for the network and all physics but --beta, so it does not go with --"
                + key.replaceFirst("\\..*", ""));
      }
    }
    if (figures != null) {
      throw new InputException("--figures needs positions, and --gains has none");
    }
    double dbm = noise == null ? Double.NaN : Numbers.option(noise.replaceFirst("(?i) ?dBm$", ""));
    if (!Double.isFinite(dbm)) {
      throw new InputException(
          "--gains needs --noise in dBm, such as --noise -100"
              + (noise == null ? "" : ", not " + Numbers.quote(noise)));
    }
    LinkFiles reader = new LinkFiles(this::warn);
    Gains gains = reader.gains(file, dbm, frequency);
    double beta = spec.networkOptions().physics().beta();
    List<Link> links = linkFile == null ? strongEnough(gains, beta) : reader.links(linkFile, gains);
    List<String> names = gains.names();
    boolean numbered = names.stream().allMatch(name -> name.matches("\\d{1,18}"));
    return new Input(
        Links.of(gains, beta, links, power),
        station -> numbered ? Long.valueOf(names.get(station)) : names.get(station),
        null,
        linkFile == null ? gains.pairs().size() - links.size() : 0);
  }

  private List<Link> strongEnough(Gains gains, double beta) {
    Predicate<Link> succeeds = pair -> gains.strength(pair.sender(), pair.receiver()) >= beta;
    List<Link> strong = gains.pairs().stream().filter(succeeds).toList();
    int weak = gains.pairs().size() - strong.size();
    if (weak > 0) {
      Link first = gains.pairs().stream().filter(succeeds.negate()).findFirst().orElseThrow();
      String subject =
          "%s of the %s listed pairs are too weak to succeed alone, such as the link from station %s to station %s"
              .formatted(
                  weak,
                  gains.pairs().size(),
                  gains.names().get(first.sender()),
                  gains.names().get(first.receiver()));
      if (strong.isEmpty()) {
        throw new InputException(subject + "; check --noise and --beta");
      }
      warn(subject + "; they interfere, but are no links");
    }
    return strong;
  }

  private String text(Input input, Capacity capacity, int slots, int fewest) {
    Summary summary =
        new Summary(
            "%s of %s links can succeed at once under %s power"
                .formatted(
                    Summary.count(capacity.size()),
                    Summary.count(input.links.all().size()),
                    word(power)));
    summary.line(
        "optimal",
        capacity.isOptimal()
            ? "yes, proved"
            : "not proved%s; no set has more than %s"
                .formatted(
                    method == Method.GREEDY ? " by greedy" : " within --timeout " + timeout,
                    Summary.count(capacity.upperBound())));
    summary.line(
        "schedule",
        Summary.count(slots)
            + " slot(s) serve all links; "
            + (slots == fewest
                ? "no fewer do"
                : "at least " + Summary.count(fewest) + " are needed"));
    List<List<Object>> pairs = input.pairs(capacity.selected());
    for (int k = 0; k < Math.min(SHOWN, pairs.size()); k++) {
      summary.line(
          k == 0 ? "selected" : "",
          pairs.get(k).get(0)
              + " -> "
              + pairs.get(k).get(1)
              + (power == Power.UNIFORM
                  ? ""
                  : " at power " + Numbers.brief(capacity.selected().powers().get(k))));
    }
    if (pairs.size() > SHOWN) {
      summary.line(
          "", "and " + Summary.count(pairs.size() - SHOWN) + " more; --format json lists all");
    }
    return summary.toString();
  }

  private static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }
}
