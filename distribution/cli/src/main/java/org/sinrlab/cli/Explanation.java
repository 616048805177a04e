package org.sinrlab.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.cli.StationHistory.Attempt;
import org.sinrlab.cli.StationHistory.Deed;
import org.sinrlab.cli.StationHistory.Neighbor;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.problem.Broadcast;
import org.sinrlab.engine.problem.Miss;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;

/** One station's history in a run, as text for people and as JSON fields. */
final class Explanation {
  private static final int NAMES_SHOWN = 8;

  private final StationHistory history;
  private final WatchedRun run;
  private final Network network;
  private final int station;

  Explanation(StationHistory history, WatchedRun run) {
    this.history = history;
    this.run = run;
    network = history.network;
    station = history.station;
  }

  Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("station", id(station));
    fields.put("informedAt", orNull(doneAt(station)));
    fields.put("wokeAt", orNull(wokeAt(station)));
    fields.put("missed", isMissed());
    fields.put("missing", misses());
    fields.put("output", run.result().flatMap(result -> result.output(station)).orElse(null));
    fields.put("transmissions", history.transmissions);
    fields.put("beta", network.physics().beta());
    fields.put("neighbours", history.neighbors.keySet().stream().map(this::id));
    fields.put("nearestMiss", history.nearestMiss().map(this::fields).orElse(null));
    fields.put("rounds", history.attempts.stream().map(this::fields));
    fields.put("actions", history.deeds.stream().map(Explanation::fields));
    fields.put("complete", run.result().filter(Result::isComplete).isPresent());
    fields.put("crash", run.crash().map(Throwable::toString).orElse(null));
    return fields;
  }

  /** Says what became of the station, and why, with its nearest miss first if it was missed. */
  Summary verdict() {
    Summary summary = new Summary("Station " + name(station) + " " + fate());
    if (isMissed()) {
      history.nearestMiss().ifPresent(miss -> summary.line("nearest miss", describe(miss)));
    }
    run.crashText().ifPresent(text -> summary.line("crash", text));
    misses().stream().limit(3).forEach(reason -> summary.line("missing", reason));
    run.result().stream()
        .flatMap(result -> result.checks().stream())
        .filter(check -> !check.passed())
        .forEach(check -> summary.line("failed check", check.name() + ", " + check.failure()));
    Point at = network.station(station).position();
    summary.line(
        "place",
        "(%s, %s), in box %s"
            .formatted(Numbers.brief(at.x()), Numbers.brief(at.y()), network.grid().box(at)));
    run.result()
        .flatMap(result -> result.output(station))
        .ifPresent(output -> summary.line("output", output.toString()));
    summary.line("neighbours", neighbors());
    summary.line("transmissions", ownTransmissions());
    return summary;
  }

  /** Lists the rounds. If there are more than fit, those in the middle are left out. */
  String rounds(int most) {
    List<Map.Entry<Long, String>> rows =
        Stream.concat(
                history.attempts.stream().map(each -> Map.entry(each.round(), row(each))),
                history.deeds.stream().map(each -> Map.entry(each.round(), row(each))))
            .sorted(Map.Entry.comparingByKey())
            .toList();
    if (rows.isEmpty()) {
      return "";
    }
    StringBuilder text =
        new StringBuilder(
            "\n%10s  %-7s %-8s %9s  %s\n"
                .formatted(
                    "round", "heard", "sender", "SINR", "interferers [the algorithm's step]"));
    for (int k = 0; k < rows.size(); k++) {
      if (rows.size() <= most || k < most / 2 || k >= rows.size() - most / 2) {
        text.append(
            "%10s  %s\n".formatted(Summary.count(rows.get(k).getKey()), rows.get(k).getValue()));
      } else if (k == most / 2) {
        text.append(
            "%10s  %s more lines; --round R shows one round, and --format json all\n"
                .formatted("...", Summary.count(rows.size() - most / 2 * 2L)));
      }
    }
    return text.toString();
  }

  /** Says what happened at the station in one round. */
  String round(long round) {
    Summary summary = new Summary("\nIn round " + Summary.count(round));
    Optional<Attempt> attempt =
        history.attempts.stream().filter(each -> each.round() == round).findFirst();
    attempt.ifPresent(
        each -> summary.line(each.heardFrom() < 0 ? "lost" : "heard", describe(each)));
    List<Deed> deeds = history.deeds.stream().filter(deed -> deed.round() == round).toList();
    deeds.forEach(deed -> summary.line("the station", row(deed)));
    if (attempt.isEmpty() && deeds.isEmpty()) {
      summary.line(
          "nothing",
          round > history.lastRound
              ? "the last round in which anything happened was " + Summary.count(history.lastRound)
              : "neither the station nor any of its neighbours transmitted");
    }
    return summary.toString();
  }

  private boolean isMissed() {
    return run.result().isPresent() && (doneAt(station).isEmpty() || !misses().isEmpty());
  }

  private List<String> misses() {
    return run.result().stream()
        .flatMap(result -> result.misses().stream())
        .filter(miss -> miss.station() == station || miss.station() == Miss.NOBODY)
        .map(Miss::reason)
        .toList();
  }

  private String fate() {
    if (run.result().isEmpty()) {
      return "took part in a run that crashed";
    }
    Result result = run.result().get();
    Problem problem = result.scenario().problem();
    boolean broadcast = problem instanceof Broadcast;
    if (isMissed()) {
      return (broadcast ? "was never informed" : "missed its part of " + problem.name())
          + (broadcast && !network.isReachable(station) ? ": it has no path from the source" : "")
          + (result.hitRoundLimit() ? ", and the round limit stopped the run" : "");
    }
    long round = doneAt(station).orElseThrow();
    if (broadcast) {
      return round == 0 ? "is the source" : "was informed in round " + Summary.count(round);
    }
    return "was done with its part of " + problem.name() + " in round " + Summary.count(round);
  }

  private String neighbors() {
    if (history.neighbors.isEmpty()) {
      return "none: no station has it in range";
    }
    List<String> lines = new ArrayList<>();
    Map<String, List<String>> groups = new LinkedHashMap<>();
    history.neighbors.forEach(
        (index, neighbor) ->
            groups
                .computeIfAbsent(fate(index, neighbor), key -> new ArrayList<>())
                .add(name(index)));
    groups.forEach((what, names) -> lines.add(what + ": " + some(names)));
    return String.join("\n", lines);
  }

  private String fate(int index, Neighbor neighbor) {
    if (neighbor.heard > 0) {
      return "heard";
    }
    if (neighbor.sent == 0) {
      return run.result().isPresent() && wokeAt(index).isEmpty()
          ? "never woke"
          : "never transmitted";
    }
    return neighbor.whileTransmitting == neighbor.sent
        ? "transmitted only when this station did, so that it could not listen"
        : "transmitted but never heard";
  }

  private String ownTransmissions() {
    List<String> deaf = history.unreached.stream().mapToObj(this::name).toList();
    return Summary.count(history.transmissions)
        + (history.transmissions == 0 || deaf.isEmpty() ? "" : ", never heard by " + some(deaf));
  }

  private String describe(Attempt attempt) {
    double beta = network.physics().beta();
    StringBuilder text =
        new StringBuilder(
            "round %s: station %s transmitted from distance %s\nits SINR here was %s, and β = %s is needed"
                .formatted(
                    Summary.count(attempt.round()),
                    name(attempt.sender()),
                    Numbers.brief(history.distance(attempt.sender())),
                    sinr(attempt),
                    Numbers.brief(beta)));
    for (int other : attempt.interferers()) {
      text.append(
          "\nstation %s interfered from distance %s, with %s times that signal"
              .formatted(
                  name(other),
                  Numbers.brief(history.distance(other)),
                  figure(history.relativeStrength(other, attempt.sender()), 3)));
    }
    int more = attempt.others() - attempt.interferers().size();
    text.append(more > 0 ? "\nand " + Summary.count(more) + " more, each of them weaker" : "");
    if (attempt.heardFrom() >= 0 && attempt.heardFrom() != attempt.sender()) {
      text.append("\nstation ").append(name(attempt.heardFrom())).append(" was heard instead");
    }
    return text
        + (attempt.activity().isEmpty() ? "" : "\nthe algorithm's step: " + attempt.activity());
  }

  private String row(Attempt attempt) {
    int more = attempt.others() - attempt.interferers().size();
    String others =
        attempt.interferers().stream().map(this::name).collect(Collectors.joining(", "));
    return "%-7s %-8s %9s  %s%s%s"
        .formatted(
            attempt.heardFrom() < 0
                ? "NO"
                : attempt.heardFrom() == attempt.sender() ? "yes" : name(attempt.heardFrom()),
            name(attempt.sender()),
            sinr(attempt),
            others.isEmpty() ? "none" : others,
            more > 0 ? " and " + more + " more" : "",
            bracketed(attempt.activity()));
  }

  private static String row(Deed deed) {
    return (deed.what().length() > 100 ? deed.what().substring(0, 100) + "..." : deed.what())
        + bracketed(deed.activity());
  }

  private static String bracketed(String activity) {
    return activity.isEmpty() ? "" : " [" + activity + "]";
  }

  /** Gives as many digits as it takes to tell the SINR from β. */
  private String sinr(Attempt attempt) {
    double gap = Math.abs(attempt.sinr() / network.physics().beta() - 1);
    return figure(attempt.sinr(), gap == 0 ? 4 : (int) Math.max(4, 2 - Math.log10(gap)));
  }

  private static String figure(double value, int digits) {
    return String.format(Locale.ROOT, "%." + digits + "g", value);
  }

  private static String some(List<String> names) {
    return names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
        + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
  }

  private Map<String, @Nullable Object> fields(Attempt attempt) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    List<Long> interferers = attempt.interferers().stream().map(this::id).toList();
    fields.put("round", attempt.round());
    fields.put("sender", id(attempt.sender()));
    fields.put("sinr", Math.min(Double.MAX_VALUE, attempt.sinr()));
    fields.put("heard", attempt.heardFrom() == attempt.sender());
    fields.put("heardFrom", attempt.heardFrom() < 0 ? null : id(attempt.heardFrom()));
    fields.put("strongestInterferer", interferers.isEmpty() ? null : interferers.get(0));
    fields.put("interferers", interferers);
    fields.put("transmitters", attempt.others() + 1);
    fields.put("activity", attempt.activity());
    return fields;
  }

  private static Map<String, Object> fields(Deed deed) {
    return new TreeMap<>(Map.of("round", deed.round(), "action", deed.what()));
  }

  private OptionalLong doneAt(int index) {
    return run.result().map(result -> result.doneAt(index)).orElse(OptionalLong.empty());
  }

  private OptionalLong wokeAt(int index) {
    return run.result().map(result -> result.wokeAt(index)).orElse(OptionalLong.empty());
  }

  private static @Nullable Long orNull(OptionalLong value) {
    return value.isPresent() ? value.getAsLong() : null;
  }

  private long id(int index) {
    return network.deployment().id(index);
  }

  private String name(int index) {
    String label = network.deployment().name(index);
    return label.equals(Long.toString(id(index))) ? label : id(index) + " " + Numbers.quote(label);
  }
}
