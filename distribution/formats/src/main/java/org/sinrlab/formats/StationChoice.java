package org.sinrlab.formats;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sinrlab.formats.internal.Listing;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;

/** Settles which of the stations, read or generated, make the network, and at what range. */
record StationChoice(Deployment all, NetworkOptions options, Consumer<String> warnings) {
  private static final double RANGE_FACTOR = 1.25;

  /**
   * Returns the network.
   *
   * @param settings the user's options, completed by those of the file or the family
   * @param others IDs, of which the first that is kept replaces a source that is left out
   */
  Network network(
      NetworkOptions settings, Map<Long, Double> powers, long source, LongStream others) {
    Deployment kept = options.keepsLargest() ? largest(settings) : all;
    long start = source;
    if (kept.indexOf(source).isEmpty() && all.indexOf(source).isPresent()) {
      if (options.get("source").isPresent()) {
        throw new InputException("--keep largest leaves out the source; choose another --source");
      }
      start = others.filter(id -> kept.indexOf(id).isPresent()).findFirst().orElseThrow();
      warnings.accept("the source is left out, so station " + start + " takes its place");
    }
    powers.keySet().removeIf(id -> kept.indexOf(id).isEmpty());
    return Network.of(kept, settings.physics(() -> defaultRange(kept)))
        .withSource(start)
        .withPowers(powers);
  }

  /** Names the strays, if there are any. */
  void warnOfStrays() {
    Deployment rest = options.keepsLargest() ? all : all.withoutStrays();
    if (rest.size() < all.size()) {
      warnings.accept(
          "found %s; the rest has the connecting range %s, and --keep largest leaves such strays out"
              .formatted(beyond(rest, "far from the rest"), Numbers.brief(rest.connectingRange())));
    }
  }

  private Deployment largest(NetworkOptions settings) {
    boolean hasRange = settings.get("range").isPresent();
    Deployment kept = hasRange ? all.largestPart(settings.physics().range()) : all.withoutStrays();
    if (kept.size() < all.size()) {
      String where = hasRange ? "outside the largest connected part" : "far from the rest";
      warnings.accept("left out " + beyond(kept, where));
    }
    return kept;
  }

  private String beyond(Deployment part, String where) {
    List<String> names =
        IntStream.range(0, all.size())
            .filter(k -> part.indexOf(all.id(k)).isEmpty())
            .mapToObj(
                k -> all.name(k).equals("" + all.id(k)) ? all.name(k) : Numbers.quote(all.name(k)))
            .toList();
    String noun = names.size() == 1 ? "station" : "stations";
    return "%s %s: %s %s".formatted(names.size(), where, noun, Listing.some(names));
  }

  private double defaultRange(Deployment kept) {
    if (kept.size() == 1) {
      return 1;
    }
    double range = RANGE_FACTOR * kept.connectingRange();
    warnings.accept(
        "no range is given, so it is %s, which is %s times the connecting range; choose another with --range"
            .formatted(Numbers.brief(range), RANGE_FACTOR));
    return range;
  }
}
