package org.sinrlab.engine.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Output;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Formula;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;

/**
 * Every station must {@linkplain StationContext#output put out} a colour that none of its
 * neighbours has. A colour is a whole number. The colours of stations that crash do not count.
 *
 * <p>A station may change its mind, so a colouring counts only when no station will act again. The
 * run's {@code rounds} is then the last round in which a colour changed.
 *
 * <p>The stations' own IDs are a colouring too. To rule that out, set {@link #PALETTE}.
 */
public final class Colouring implements Problem {
  /** The most different colours that may be in use at the end, whatever their numbers. */
  public static final Parameter<Formula> PALETTE =
      Parameter.formula("palette", "the most colours that are accepted; without it, any number")
          .yielding();

  @Override
  public String name() {
    return "colouring";
  }

  @Override
  public String description() {
    return "neighbours end with different colours";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(PALETTE);
  }

  @Override
  public boolean hasSource() {
    return false;
  }

  @Override
  public Judge judge(Network network, Arguments arguments, long seed) {
    return judge(Survivors.all(network), arguments, seed);
  }

  @Override
  public Judge judge(Survivors survivors, Arguments arguments, long seed) {
    Network network = survivors.network();
    if (!network.hasUniformPower()) {
      throw new InputException("colouring needs uniform power, so that neighbourhood is mutual");
    }
    return new Colours(
        survivors, arguments.find(PALETTE).map(size -> whole(size.valueOn(network))));
  }

  /** Rounds down, but not what rounding errors left just short of a whole number. */
  private static long whole(double value) {
    return (long) Math.floor(value + 1e-9);
  }

  private static final class Colours extends Judge {
    private final Network network;
    private final @Nullable Long[] colours;

    /** For each station, how many neighbours have its colour. */
    private final int[] clashes;

    private final Optional<Long> palette;
    private boolean quiet;

    Colours(Survivors survivors, Optional<Long> palette) {
      super(survivors);
      this.palette = palette;
      network = survivors.network();
      colours = new Long[network.size()];
      clashes = new int[network.size()];
    }

    @Override
    public void onRound(Round round) {
      round.forEachEvent(
          Output.class, (station, output) -> paint(station, colour(output), round.number()));
    }

    @Override
    public void onQuiet() {
      quiet = true;
    }

    @Override
    public boolean isMet() {
      return quiet && super.isMet() && excess().isEmpty();
    }

    @Override
    public Stream<Miss> misses() {
      Stream<Miss> faults = Stream.concat(open().mapToObj(this::miss), excess().stream());
      return super.isMet() && !quiet
          ? Stream.concat(
              Stream.of(
                  new Miss(Miss.NOBODY, "stations were still active, so colours could change")),
              faults)
          : faults;
    }

    @Override
    public Map<String, Number> figures() {
      Map<String, Number> figures = new TreeMap<>(Map.of("colours", used()));
      palette.ifPresent(most -> figures.put("paletteSize", most));
      return figures;
    }

    private long used() {
      return Arrays.stream(colours).filter(Objects::nonNull).distinct().count();
    }

    private Optional<Miss> excess() {
      return palette
          .filter(most -> used() > most)
          .map(most -> "%d colours are in use, and the palette has %d".formatted(used(), most))
          .map(reason -> new Miss(Miss.NOBODY, reason));
    }

    /** Anything but a whole number is no colour, and so withdraws an earlier one. */
    private static @Nullable Long colour(Output output) {
      Object value = output.value();
      return value instanceof Integer || value instanceof Long
          ? Long.valueOf(((Number) value).longValue())
          : null;
    }

    private void paint(int station, @Nullable Long colour, long round) {
      Long old = colours[station];
      if (Objects.equals(old, colour) || !concerns(station)) {
        return;
      }
      colours[station] = colour;
      for (int neighbor : network.neighbors(station)) {
        Long theirs = colours[neighbor];
        if (theirs != null && (theirs.equals(old) || theirs.equals(colour))) {
          int change = theirs.equals(colour) ? 1 : -1;
          clashes[station] += change;
          clashes[neighbor] += change;
          mark(neighbor, round);
        }
      }
      mark(station, round);
    }

    private void mark(int station, long round) {
      if (colours[station] != null && clashes[station] == 0) {
        markDone(station, round);
      } else {
        markOpen(station);
      }
    }

    private Miss miss(int station) {
      long id = network.station(station).id();
      Long colour = colours[station];
      if (colour == null) {
        return new Miss(station, "station " + id + " has put out no whole number as its colour");
      }
      int rival =
          Arrays.stream(network.neighbors(station))
              .filter(neighbor -> colour.equals(colours[neighbor]))
              .findFirst()
              .orElseThrow();
      return new Miss(
          station,
          "station %d and its neighbour %d both have colour %d"
              .formatted(id, network.station(rival).id(), colour));
    }
  }
}
