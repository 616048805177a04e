package org.sinrlab.reports;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Violation;
import org.sinrlab.engine.algorithm.Event;
import org.sinrlab.engine.algorithm.Output;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Network;

/**
 * Watches a run and keeps what its page and figures need, in bounded memory. A page has every round
 * as long as that leaves it under 10 MB.
 */
public final class Recording implements Observer {
  /** The bytes of a page's data, which leave room for its text and its scripts. */
  private static final int ROOM = 9_800_000;

  /** The bytes beyond that for the signals of the rounds that matter most. */
  private static final int SPARE = 100_000;

  private static final int MAX_CHANGES = 60_000;

  private final Network network;
  private final Window window;
  private final long wantedRound;
  private final BitSet leading = new BitSet();
  private final KeptFrames frames = new KeptFrames(ROOM);
  private final List<List<Object>> states = new ArrayList<>();
  private final List<List<Object>> outputs = new ArrayList<>();
  private int[] leaders = new int[0];
  private boolean changesDropped;
  private @Nullable Pending pending;
  private @Nullable Round pictured;
  private List<String> opening = List.of();
  private long openingRound;
  private String brokenPromise = "";

  /** A round that waits for the next, which shows whether it made progress. */
  private record Pending(int doneBefore, Supplier<Frame> frame) {}

  /**
   * Prepares to watch a run on this network.
   *
   * @param wantedRound the figure of a round shows the first from this one on with a transmission;
   *     with 0, it shows the one with the most receptions
   */
  public Recording(Network network, long wantedRound) {
    this.network = network;
    this.wantedRound = wantedRound;
    window = Window.of(network);
  }

  /** Has the page open with the station of this ID chosen, and at this round unless that is 0. */
  public void openAt(long id, long round) {
    opening = List.of(Long.toString(id), Long.toString(round));
    openingRound = round;
  }

  @Override
  public void onRound(Round round) {
    offerPending(round.doneBefore());
    noteEvents(round);
    boolean transmits = !round.transmissions().isEmpty();
    if (transmits
        || !round.jammers().isEmpty()
        || round.reports().stream().anyMatch(each -> each.event() instanceof Output)) {
      int[] leadersNow = leaders;
      pending =
          new Pending(round.doneBefore(), () -> new Frame(network, window, round, leadersNow));
    }
    if (transmits
        && (pictured == null
            ? round.number() >= wantedRound
            : wantedRound == 0 && round.receptions().size() > pictured.receptions().size())) {
      pictured = round;
    }
  }

  /**
   * Saves the figures {@code network}, {@code wave} and {@code round}, and {@code outputs} if the
   * stations put anything out. False if there was no such round.
   */
  public boolean saveFigures(Result result, Path folder) {
    Map<String, Figure> figures = new LinkedHashMap<>();
    figures.put("network", Maps.network(network));
    figures.put("wave", Maps.wave(result));
    OutputMap.of(result).ifPresent(figure -> figures.put("outputs", figure));
    if (pictured != null) {
      figures.put("round", Maps.round(network, pictured));
    }
    figures.forEach(
        (name, figure) -> {
          figure.save(folder, name);
          figure.savePdf(folder.resolve(name + ".pdf"));
        });
    return pictured != null;
  }

  /**
   * Writes the page.
   *
   * @param summary the result as text
   * @param command the command line that repeats the run
   * @param marked groups of IDs to outline, each with its caption
   */
  public void savePage(
      Result result, String summary, String command, Map<String, List<Long>> marked, Path file) {
    offerPending(result.informed());
    if (opening.isEmpty()) {
      openAtBrokenPromise(result);
    }
    String data = json(result, marked);
    while (data.getBytes(StandardCharsets.UTF_8).length > ROOM && frames.thin()) {
      data = json(result, marked);
    }
    long left = ROOM + SPARE - (long) data.getBytes(StandardCharsets.UTF_8).length;
    PageSignals signals = new PageSignals(network, window, frames.inOrder(), openingRound, left);
    IntStream opened =
        opening.stream()
            .limit(1)
            .filter(id -> !id.isEmpty())
            .flatMapToInt(id -> network.deployment().indexOf(Long.parseLong(id)).stream());
    IntStream missed = IntStream.concat(opened, Maps.missed(result)).distinct();
    String dropped =
        changesDropped ? "Only the first 60,000 changes of state and of output are kept. " : "";
    List<String> lines = summary.lines().toList();
    Pages.write(
        "run",
        Map.of(
            "title",
            lines.get(0),
            "summary",
            String.join("\n", lines.subList(1, lines.size())),
            "command",
            command,
            "note",
            window.note() + dropped + frames.note(),
            "data",
            data,
            "signals",
            Pages.json(signals.fields(missed))),
        file);
  }

  /** A goal that was missed has no round of its own. For that, the page finds a nearest miss. */
  private void openAtBrokenPromise(Result result) {
    ToLongFunction<Violation> round = violation -> violation.round().orElse(result.rounds());
    result.violations().stream()
        .filter(violation -> violation.round().isPresent() || result.isComplete())
        .min(Comparator.comparingLong(round))
        .ifPresent(
            first -> {
              openingRound = round.applyAsLong(first);
              String id =
                  first.station().stream()
                      .filter(
                          each ->
                              window.place(network.deployment().indexOf(each).orElseThrow()) >= 0)
                      .mapToObj(Long::toString)
                      .findFirst()
                      .orElse("");
              opening = List.of(id, Long.toString(openingRound));
              brokenPromise = first.reason();
            });
  }

  private String json(Result result, Map<String, List<Long>> marked) {
    Map<String, Object> data = PageData.of(result, window, marked);
    data.put("opening", opening);
    data.put("brokenPromise", brokenPromise);
    data.put("failed", !result.isSuccess());
    data.put("states", states);
    data.put("outputs", outputs);
    data.put("whole", frames.isWhole());
    data.put("frames", frames.fields());
    return Pages.json(data);
  }

  private void offerPending(int doneAfter) {
    if (pending != null) {
      frames.offer(pending.frame, doneAfter != pending.doneBefore);
      pending = null;
    }
  }

  private void noteEvents(Round round) {
    boolean leadersChanged = false;
    for (Round.Report report : round.reports()) {
      int place = window.place(report.station());
      if (place < 0) {
        continue;
      }
      Event event = report.event();
      boolean leads = event.leadership().orElse(leading.get(place));
      leadersChanged |= leads != leading.get(place);
      leading.set(place, leads);
      event.state().ifPresent(state -> noteChange(states, place, round, state));
      if (event instanceof Output output) {
        noteChange(outputs, place, round, output.value());
      }
    }
    leaders = leadersChanged ? leading.stream().toArray() : leaders;
  }

  private void noteChange(List<List<Object>> changes, int place, Round round, Object value) {
    if (states.size() + outputs.size() < MAX_CHANGES) {
      changes.add(List.of(place, round.number(), PageData.brief(value)));
    } else {
      changesDropped = true;
    }
  }
}
