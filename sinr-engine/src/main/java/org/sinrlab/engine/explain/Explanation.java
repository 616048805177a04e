package org.sinrlab.engine.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Violation;
import org.sinrlab.engine.explain.StationHistory.Deed;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.problem.Miss;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.problem.Wake;
import org.sinrlab.engine.support.CrashSite;
import org.sinrlab.engine.support.Text;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;

/**
 * Watches one station through one run, and then says what became of it, as text for people and as
 * JSON fields. It can do so after a crash too.
 */
public final class Explanation implements Observer {
  private final Network network;
  private final int station;
  private final StationHistory history;
  private final Wording wording;
  private Optional<Result> result = Optional.empty();
  private Optional<Throwable> thrown = Optional.empty();
  private String crash = "";
  private Optional<Wave> wave = Optional.empty();
  private Optional<Cause> cause = Optional.empty();
  private Optional<FaultNotes> notes = Optional.empty();

  /**
   * Prepares to watch the station with this index.
   *
   * @param wanted the rounds whose details are kept; the verdict covers all
   */
  public Explanation(Network network, int station, LongPredicate wanted) {
    this.network = network;
    this.station = station;
    history = new StationHistory(network, station, wanted);
    wording = new Wording(network, station);
  }

  @Override
  public void onStart(Scenario scenario, Map<String, Object> parameters) {
    wave = Optional.of(new Wave(network.size()));
    notes = Optional.of(scenario).filter(each -> !each.faults().isEmpty()).map(FaultNotes::new);
  }

  @Override
  public void onRound(Round round) {
    wave.ifPresent(each -> each.add(round));
    history.add(round);
  }

  @Override
  public void onFinish(Result finished) {
    result = Optional.of(finished);
    cause = wave.map(each -> new Cause(finished, each, wording));
  }

  @Override
  public void onCrash(Violation violation, Throwable exception) {
    thrown = Optional.of(exception);
    crash =
        violation.reason()
            + CrashSite.ownFrames(exception).findFirst().map(frame -> "\nat " + frame).orElse("");
  }

  /** Returns the lost transmission that came nearest, from a sender never heard if any is. */
  public Optional<Attempt> nearestMiss() {
    return history.nearestMiss();
  }

  /**
   * Says where things first went wrong, if the station was missed and that lies behind a neighbour
   * that never transmitted.
   */
  public Optional<String> cause() {
    return culprit().map(Cause.Culprit::reason);
  }

  /** Tells the longest waits on the way to the station, a line each, if the run broke its bound. */
  public Optional<String> waits() {
    return cause.map(each -> each.tell(chain())).filter(text -> !text.isEmpty());
  }

  /** Returns the JSON fields of {@code sinr explain}. An absent value is null. */
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("station", wording.id(station));
    fields.put("informedAt", orNull(doneAt(station)));
    fields.put("wokeAt", orNull(wokeAt(station)));
    fields.put("missed", isMissed());
    fields.put("missing", misses());
    fields.put("output", result.flatMap(each -> each.output(station)).orElse(null));
    fields.put("transmissions", history.transmissions);
    fields.put("beta", network.physics().beta());
    fields.put("neighbours", history.neighbors().mapToObj(wording::id).toList());
    fields.put("nearestMiss", nearestMiss().map(wording::fields).orElse(null));
    fields.put("rounds", history.attempts.stream().map(wording::fields).toList());
    fields.put(
        "actions",
        history.deeds.stream()
            .map(deed -> new TreeMap<>(Map.of("round", deed.round(), "action", deed.what())))
            .toList());
    fields.put(
        "cause",
        culprit()
            .map(
                each ->
                    new TreeMap<>(
                        Map.of("station", wording.id(each.station()), "reason", each.reason())))
            .orElse(null));
    fields.put(
        "waits",
        chain().stream()
            .map(
                each ->
                    new TreeMap<>(
                        Map.of(
                            "station",
                            wording.id(each.station()),
                            "from",
                            each.from(),
                            "until",
                            each.until())))
            .toList());
    fields.put("complete", result.filter(Result::isComplete).isPresent());
    fields.put("crash", thrown.map(Throwable::toString).orElse(null));
    notes.ifPresent(each -> fields.put("faults", faults()));
    return fields;
  }

  /** Says what became of the station, and why, with its nearest miss first if it was missed. */
  public String verdict() {
    StringBuilder text =
        new StringBuilder("Station " + wording.name(station) + " " + fate() + "\n");
    BiConsumer<String, String> line = (label, value) -> text.append(Text.line(label, value));
    if (isMissed()) {
      nearestMiss().ifPresent(miss -> line.accept("nearest miss", wording.describe(miss)));
    }
    faults().forEach(note -> line.accept("fault", note));
    cause().ifPresent(why -> line.accept("cause", why));
    waits().ifPresent(chain -> line.accept("chain of waits", chain));
    thrown.ifPresent(each -> line.accept("crash", crash));
    misses().stream().limit(3).forEach(reason -> line.accept("missing", reason));
    result.stream()
        .flatMap(each -> each.checks().stream())
        .filter(check -> !check.passed())
        .forEach(check -> line.accept("failed check", check.name() + ", " + check.failure()));
    Point at = network.station(station).position();
    line.accept(
        "place",
        "(%s, %s), in box %s"
            .formatted(Text.brief(at.x()), Text.brief(at.y()), network.grid().box(at)));
    result
        .flatMap(each -> each.output(station))
        .ifPresent(output -> line.accept("output", output.toString()));
    line.accept("neighbours", neighbors());
    List<Integer> afar = history.heardFromAfar().boxed().toList();
    if (!afar.isEmpty()) {
      line.accept("heard from afar", wording.some(afar));
    }
    line.accept("transmissions", ownTransmissions());
    return text.toString();
  }

  /** Lists the rounds. If they take more than so many lines, those in the middle are left out. */
  public String rounds(int most) {
    List<Map.Entry<Long, Supplier<String>>> rows = new ArrayList<>();
    history.attempts.forEach(each -> rows.add(Map.entry(each.round(), () -> wording.row(each))));
    history.deeds.forEach(each -> rows.add(Map.entry(each.round(), () -> Wording.row(each))));
    rows.sort(Map.Entry.comparingByKey());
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
            "%10s  %s\n".formatted(Text.count(rows.get(k).getKey()), rows.get(k).getValue().get()));
      } else if (k == most / 2) {
        text.append(
            "%10s  %s more lines; --round R shows one round, and --format json all\n"
                .formatted("...", Text.count(rows.size() - most / 2 * 2L)));
      }
    }
    return text.toString();
  }

  /** Says what happened at the station in one round. */
  public String round(long round) {
    List<String> lines = new ArrayList<>();
    for (Attempt each : history.attempts) {
      if (each.round() == round) {
        lines.add(Text.line(each.heardFrom < 0 ? "lost" : "heard", wording.describe(each)));
      }
    }
    for (Deed deed : history.deeds) {
      if (deed.round() == round) {
        lines.add(Text.line("the station", Wording.row(deed)));
      }
    }
    if (lines.isEmpty()) {
      lines.add(
          Text.line(
              "nothing",
              round > history.lastRound
                  ? "the last round in which anything happened was " + Text.count(history.lastRound)
                  : "neither the station nor any of its neighbours transmitted"));
    }
    return "\nIn round " + Text.count(round) + "\n" + String.join("", lines);
  }

  private Optional<Cause.Culprit> culprit() {
    return cause.filter(each -> isMissed()).flatMap(each -> each.behind(station));
  }

  /** A station that was never reached has no chain, so that of the culprit stands in. */
  private List<Cause.Wait> chain() {
    if (cause.isEmpty()
        || result.isEmpty()
        || result.get().violations().stream()
            .noneMatch(each -> each.kind() == Violation.Kind.BOUND)) {
      return List.of();
    }
    int last =
        wokeAt(station).isPresent()
            ? station
            : culprit().map(Cause.Culprit::station).orElse(station);
    long end =
        result.get().hitRoundLimit() ? result.get().scenario().maxRounds() : history.lastRound;
    return wokeAt(last).isEmpty()
        ? List.of()
        : cause.get().waits(last, last == station ? doneAt(station).orElse(end) : end);
  }

  private boolean isMissed() {
    return result.isPresent() && (doneAt(station).isEmpty() || !misses().isEmpty());
  }

  private List<String> faults() {
    return notes.stream()
        .flatMap(
            each ->
                Stream.concat(
                    each.of(station).stream(),
                    result.filter(run -> isMissed() && !each.crashes(station)).stream()
                        .flatMap(run -> each.ofRelays(station, run).stream())))
        .toList();
  }

  private List<String> misses() {
    return result.stream()
        .flatMap(each -> each.misses().stream())
        .filter(miss -> miss.station() == station || miss.station() == Miss.NOBODY)
        .map(Miss::reason)
        .toList();
  }

  private String fate() {
    if (result.isEmpty()) {
      return "took part in a run that crashed";
    }
    Problem problem = result.get().scenario().problem();
    Optional<String> word = problem.participle();
    boolean spreads = problem.wake().equals(Wake.SOURCE);
    if (isMissed()) {
      return word.map(each -> "was never " + each).orElse("missed its part of " + problem.name())
          + (spreads && !network.isReachable(station) ? ": it has no path from the source" : "")
          + (result.get().hitRoundLimit() ? ", and the round limit stopped the run" : "");
    }
    long round = doneAt(station).orElseThrow();
    return spreads && round == 0 && station == network.source()
        ? "is the source"
        : "was %s in round %s"
            .formatted(word.orElse("done with its part of " + problem.name()), Text.count(round));
  }

  private String neighbors() {
    Map<String, List<Integer>> groups =
        history
            .neighbors()
            .boxed()
            .collect(Collectors.groupingBy(this::fate, LinkedHashMap::new, Collectors.toList()));
    return groups.isEmpty()
        ? "none: no station has it in range"
        : groups.entrySet().stream()
            .map(group -> group.getKey() + ": " + wording.some(group.getValue()))
            .collect(Collectors.joining("\n"));
  }

  private String fate(int index) {
    StationHistory.Sender neighbor = history.sender(index);
    if (neighbor.heard > 0) {
      return "heard";
    }
    if (neighbor.sent == 0 && notes.filter(each -> each.crashes(index)).isPresent()) {
      return "crashed before transmitting";
    }
    if (neighbor.sent == 0) {
      return result.isPresent() && wokeAt(index).isEmpty() ? "never woke" : "never transmitted";
    }
    return neighbor.whileTransmitting == neighbor.sent
        ? "transmitted only when this station did, so that it could not listen"
        : "transmitted but never heard";
  }

  private String ownTransmissions() {
    List<Integer> deaf = history.unreached.stream().boxed().toList();
    return Text.count(history.transmissions)
        + (history.transmissions == 0 || deaf.isEmpty()
            ? ""
            : ", never heard by " + wording.some(deaf));
  }

  private OptionalLong doneAt(int index) {
    return result.map(each -> each.doneAt(index)).orElse(OptionalLong.empty());
  }

  private OptionalLong wokeAt(int index) {
    return result.map(each -> each.wokeAt(index)).orElse(OptionalLong.empty());
  }

  private static @Nullable Long orNull(OptionalLong value) {
    return value.isPresent() ? value.getAsLong() : null;
  }
}
