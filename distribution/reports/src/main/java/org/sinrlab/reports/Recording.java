package org.sinrlab.reports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;

/**
 * Watches a run and keeps what its page and figures need, in bounded memory. When the rounds
 * outgrow their room, every second one is dropped. Rounds that inform a station are few and have
 * room of their own.
 */
public final class Recording implements Observer {
  /** Numbers for each of the two kinds of round. A number takes up to six bytes. */
  private static final int ROOM = 500_000;

  private static final int MAX_STATE_CHANGES = 60_000;

  private final Network network;
  private final Window window;
  private final long wantedRound;
  private final BitSet informed = new BitSet();
  private final BitSet leaders = new BitSet();
  private final Sample informing = new Sample();
  private final Sample others = new Sample();
  private final List<List<Object>> stateChanges = new ArrayList<>();
  private @Nullable Round pictured;
  private List<Object> opening = List.of();

  private static final class Sample {
    private List<Frame> frames = new ArrayList<>();
    private long seen;
    private long stride = 1;
    private long weight;

    String share() {
      return stride == 1 ? "all" : "one in " + stride;
    }

    void offer(Supplier<Frame> frame) {
      if (seen++ % stride != 0) {
        return;
      }
      frames.add(frame.get());
      weight += frames.get(frames.size() - 1).weight;
      while (weight > ROOM && frames.size() > 1) {
        frames =
            IntStream.range(0, (frames.size() + 1) / 2)
                .mapToObj(k -> frames.get(2 * k))
                .collect(Collectors.toCollection(ArrayList::new));
        weight = frames.stream().mapToLong(kept -> kept.weight).sum();
        stride *= 2;
      }
    }
  }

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
    informed.set(network.source());
  }

  /** Has the page open with the station of this ID chosen, and at this round unless that is 0. */
  public void openAt(long id, long round) {
    opening = List.of(Long.toString(id), Long.toString(round));
  }

  @Override
  public void onRound(Round round) {
    for (Round.Report report : round.reports()) {
      report.event().leadership().ifPresent(leads -> leaders.set(report.station(), leads));
      if (window.place(report.station()) >= 0 && stateChanges.size() < MAX_STATE_CHANGES) {
        report
            .event()
            .state()
            .ifPresent(
                state ->
                    stateChanges.add(
                        List.of(window.place(report.station()), round.number(), state)));
      }
    }
    if (round.transmissions().isEmpty()) {
      return;
    }
    boolean informs = false;
    for (int k = 0; k < round.receptions().size(); k++) {
      informs |=
          !informed.get(round.receptions().receiver(k))
              && window.place(round.receptions().receiver(k)) >= 0;
      informed.set(round.receptions().receiver(k));
    }
    (informs ? informing : others).offer(() -> new Frame(network, window, round, leaders));
    if (pictured == null
        ? round.number() >= wantedRound
        : wantedRound == 0 && round.receptions().size() > pictured.receptions().size()) {
      pictured = round;
    }
  }

  /**
   * Saves the figures {@code network}, {@code wave} and {@code round}. False if there was no such
   * round.
   */
  public boolean saveFigures(Result result, Path folder) {
    Maps.network(network).save(folder, "network");
    Maps.wave(result).save(folder, "wave");
    if (pictured != null) {
      Maps.round(network, pictured).save(folder, "round");
    }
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
    List<Frame> frames =
        Stream.concat(informing.frames.stream(), others.frames.stream())
            .sorted(Comparator.comparingLong(frame -> frame.round))
            .toList();
    Deployment deployment = network.deployment();
    Physics physics = network.physics();
    Map<String, Object> data = new LinkedHashMap<>();
    data.put(
        "physics", List.of(physics.alpha(), physics.beta(), physics.epsilon(), physics.range()));
    data.put(
        "zones",
        result.parameters().getOrDefault("channel", "").toString().matches("sinr(-reference)?"));
    data.put("opening", opening);
    data.put("size", network.size());
    data.put("source", window.place(network.source()));
    data.put("stations", Arrays.stream(window.stations()).mapToObj(k -> station(k, result)));
    data.put("links", Arrays.stream(window.links()).map(window::place).boxed());
    data.put("states", stateChanges);
    data.put("frames", frames.stream().map(frame -> frame.fields));
    data.put("curve", curve(result));
    data.put(
        "marked",
        marked.entrySet().stream()
            .map(
                group ->
                    List.of(
                        group.getKey(),
                        group.getValue().stream()
                            .map(id -> window.place(deployment.indexOf(id).orElseThrow()))
                            .filter(place -> place >= 0)
                            .toList())));
    long seen = informing.seen + others.seen;
    String note =
        window.note()
            + (frames.size() == seen
                ? ""
                : String.format(
                    Locale.ROOT,
                    "Of the %,d rounds with a transmission, %,d are kept: %s of those that inform a station, and %s of the others.",
                    seen,
                    frames.size(),
                    informing.share(),
                    others.share()));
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
            note,
            "data",
            Pages.json(data)),
        file);
  }

  /** IDs are text, because a page's numbers cannot hold every long. */
  private List<Object> station(int index, Result result) {
    Station station = network.station(index);
    String name = network.deployment().name(index);
    String id = Long.toString(station.id());
    return List.of(
        id,
        name.equals(id) ? "" : name.substring(0, Math.min(80, name.length())),
        station.position().x(),
        station.position().y(),
        result.informedAt(index).orElse(-1),
        network.power(index));
  }

  /** Returns up to about 1000 steps of the number of informed stations over the rounds. */
  private List<List<Long>> curve(Result result) {
    long[] rounds =
        IntStream.range(0, network.size())
            .mapToObj(result::informedAt)
            .flatMapToLong(OptionalLong::stream)
            .sorted()
            .toArray();
    int stride = rounds.length / 1000 + 1;
    return IntStream.range(0, rounds.length)
        .filter(k -> (rounds.length - 1 - k) % stride == 0)
        .mapToObj(k -> List.of(rounds[k], k + 1L))
        .toList();
  }
}
