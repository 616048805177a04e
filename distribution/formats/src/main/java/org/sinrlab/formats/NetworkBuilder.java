package org.sinrlab.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.formats.internal.Listing;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/** Makes a network of a file's rows: IDs, stations on one spot, settings and the source. */
record NetworkBuilder(
    TextFile file,
    NetworkOptions options,
    PlaceNames places,
    boolean prefersLabels,
    Consumer<String> warnings) {

  Network build(
      List<StationEntry> rows, Map<Integer, Double> powersByRow, Map<String, Field> settings) {
    requireDistinctIds(rows);
    long[] ids = rows.stream().mapToLong(row -> Numbers.whole(name(row)).orElse(0)).toArray();
    Deployment all = deploy(rows, ids);
    Map<Long, Double> powers = new HashMap<>();
    new TreeMap<>(powersByRow).forEach((row, power) -> powers.putIfAbsent(ids[row], power));
    NetworkOptions own = NetworkOptions.NONE;
    for (Map.Entry<String, Field> setting : settings.entrySet()) {
      try {
        if (options.get(setting.getKey()).isEmpty()) {
          own = own.with(setting.getKey(), setting.getValue().text());
        }
      } catch (InputException e) {
        throw file.error(setting.getValue(), String.valueOf(e.getMessage()));
      }
    }
    NetworkOptions merged = options.orElse(own);
    long source =
        merged
            .get("source")
            .map(name -> source(name, rows, ids, settings.get("source")))
            .orElse(ids[0]);
    try {
      StationChoice choice = new StationChoice(all, options, warnings);
      Network network = choice.network(merged, powers, source, Arrays.stream(ids));
      // A file that states its range is meant as it is, and so is a range that joins the strays.
      if (merged.get("range").isEmpty()
          || (own.get("range").isEmpty() && network.reachable() < all.size())) {
        choice.warnOfStrays();
      }
      return merged.idSpace().map(network::withIdSpace).orElse(network);
    } catch (InputException e) {
      throw file.error(String.valueOf(e.getMessage()));
    }
  }

  /** Gives each row the ID of its station, or of the one that is kept on its spot. */
  private Deployment deploy(List<StationEntry> rows, long[] ids) {
    boolean keepsIds = Arrays.stream(ids).filter(id -> id >= 1).distinct().count() == ids.length;
    Map<Point, Integer> occupants = new HashMap<>();
    List<Station> stations = new ArrayList<>();
    Map<Long, String> labels = new HashMap<>();
    List<StationEntry> dropped = new ArrayList<>();
    for (int k = 0; k < rows.size(); k++) {
      StationEntry row = rows.get(k);
      Point position = new Point(row.x(), row.y());
      Integer occupant = occupants.putIfAbsent(position, k);
      if (occupant == null) {
        ids[k] = keepsIds ? ids[k] : stations.size() + 1;
        stations.add(new Station(ids[k], position));
        boolean hasOwnName = prefersLabels && row.label() != null;
        String label = keepsIds || hasOwnName || row.id() == null ? row.label() : name(row);
        if (label != null) {
          labels.put(ids[k], label);
        }
      } else if (options.rejectsCoincident()) {
        throw file.error(
            new Field("", row.line(), row.xColumn()),
            "the station is on the same spot as that of "
                + places.of(List.of(rows.get(occupant)))
                + "; move it, or keep the first with --coincident first");
      } else {
        ids[k] = ids[occupant];
        dropped.add(row);
      }
    }
    if (!dropped.isEmpty()) {
      warnings.accept(
          "dropped " + dropped.size() + " on the spot of an earlier station: " + describe(dropped));
    }
    if (!keepsIds && rows.stream().anyMatch(row -> row.id() != null)) {
      warnings.accept(
          "the IDs are not all distinct integers from 1 up, so stations are numbered in file order and keep their names as labels");
    }
    return Deployment.of(stations, labels);
  }

  private String describe(List<StationEntry> entries) {
    return entries.stream().allMatch(entry -> entry.id() != null)
        ? Listing.quoted(entries.stream().map(NetworkBuilder::name).toList())
        : places.of(entries);
  }

  private void requireDistinctIds(List<StationEntry> rows) {
    Map<String, StationEntry> seen = new HashMap<>();
    for (StationEntry row : rows) {
      Field id = row.id();
      StationEntry earlier = id == null ? null : seen.put(name(row), row);
      if (id != null && earlier != null) {
        throw file.error(
            id,
            "the ID %s is already used in %s; correct it or, in a table whose column holds no IDs, use --columns id=none"
                .formatted(Numbers.quote(name(row)), places.of(List.of(earlier))));
      }
    }
  }

  /** Finds the source by the file's spelling, then by label, then by the value of a number. */
  private long source(String wanted, List<StationEntry> rows, long[] ids, @Nullable Field setting) {
    OptionalLong number = Numbers.whole(wanted);
    List<IntPredicate> tests =
        List.of(
            k -> name(rows.get(k)).equals(wanted),
            k -> wanted.equals(rows.get(k).label()),
            k ->
                number.isPresent()
                    && number.equals(
                        Numbers.whole(rows.get(k).id() == null ? "" + ids[k] : name(rows.get(k)))));
    for (IntPredicate test : tests) {
      long[] found =
          IntStream.range(0, rows.size()).filter(test).mapToLong(k -> ids[k]).distinct().toArray();
      if (found.length == 1) {
        return found[0];
      }
      if (found.length > 1) {
        throw file.error(
            "the source %s fits %s stations; give its ID"
                .formatted(Numbers.quote(wanted), found.length));
      }
    }
    List<String> names =
        IntStream.range(0, Math.min(6, rows.size()))
            .mapToObj(
                k -> rows.get(k).id() == null ? "" + ids[k] : Numbers.quote(name(rows.get(k))))
            .toList();
    String message =
        "the source %s is not one of the stations %s"
            .formatted(Numbers.quote(wanted), Listing.some(names));
    throw setting == null || options.get("source").isPresent()
        ? file.error(message)
        : file.error(setting, message);
  }

  private static String name(StationEntry row) {
    return row.id() == null ? "" : row.id().text().strip();
  }
}
