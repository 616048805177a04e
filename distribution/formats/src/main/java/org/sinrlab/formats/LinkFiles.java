package org.sinrlab.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.formats.builtin.table.LinkTable;
import org.sinrlab.formats.internal.Listing;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.channel.Link;
import org.sinrlab.model.links.Gains;

/**
 * Reads lists of links and tables of measured gains. Every method throws an {@link InputException}
 * that names the file, and the line and column where there are any.
 */
public final class LinkFiles {
  /** A signal may be so many dB from the noise. */
  private static final int MOST_DB = 599;

  private final Consumer<String> warnings;

  /** Creates a reader, which passes on one line for everything that was skipped or assumed. */
  public LinkFiles(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Sums are exact, so that the order of the rows cannot change a mean. */
  private record Readings(BigDecimal sum, int count) {
    Readings plus(Readings other) {
      return new Readings(sum.add(other.sum), count + other.count);
    }

    double aboveNoise(double noiseDbm) {
      BigDecimal mean = sum.divide(BigDecimal.valueOf(count), MathContext.DECIMAL128);
      return StrictMath.pow(10, mean.subtract(BigDecimal.valueOf(noiseDbm)).doubleValue() / 10);
    }
  }

  /**
   * Reads rows of sender, receiver and the dBm that arrive at power 1: a plain table, TOSSIM's
   * {@code gain} lines, or a K7 trace. A pair that recurs gets the mean of its values in dB.
   *
   * @param frequency read only the rows with this value in the column {@code channel} or {@code
   *     frequency}; null for all
   */
  public Gains gains(Path path, double noiseDbm, @Nullable String frequency) {
    TextFile file = TextFile.read(path, warnings);
    LinkTable table = new LinkTable(file, true, warnings);
    if (frequency != null && !table.hasFrequencies()) {
      throw file.error("no column is called channel or frequency, so none can be chosen");
    }
    String wanted = frequency == null ? null : LinkTable.plain(frequency);
    Map<List<String>, Readings> pairs = new HashMap<>();
    Set<String> frequencies = new TreeSet<>(LinkFiles::compareNames);
    List<Integer> skipped = new ArrayList<>();
    table.forEachRow(
        row -> {
          if (row.isBlank() || row.sender().text().equals(row.receiver().text())) {
            skipped.add(row.sender().line());
            return;
          }
          Readings one = new Readings(decibels(file, row.gain(), noiseDbm), 1);
          frequencies.add(row.frequency().text());
          if (wanted == null || wanted.equals(row.frequency().text())) {
            pairs.merge(List.of(row.sender().text(), row.receiver().text()), one, Readings::plus);
          }
        });
    if (pairs.isEmpty()) {
      throw file.error(
          frequencies.isEmpty()
              ? "found no gains; write rows of sender, receiver and dB, such as '1,2,-65.5'"
              : "no row has the frequency %s; there are %s"
                  .formatted(wanted, String.join(", ", frequencies)));
    }
    if (!skipped.isEmpty()) {
      table.warn(
          "skipped %s row(s) without a value or without two stations, in %s"
              .formatted(skipped.size(), Listing.numbered("line", skipped)));
    }
    List<String> names =
        pairs.keySet().stream()
            .flatMap(List::stream)
            .distinct()
            .sorted(LinkFiles::compareNames)
            .toList();
    List<String> words = names.stream().filter(name -> !name.matches("\\d++")).toList();
    if (!words.isEmpty() && 2 * words.size() < names.size()) {
      table.warn(
          "most stations are numbered, but these are taken as stations too: "
              + Listing.quoted(words));
    }
    sayWhatIsAssumed(table, pairs.values(), names.size(), wanted == null ? frequencies.size() : 1);
    Map<String, Integer> indices = indices(names);
    Map<Link, Double> strengths = new HashMap<>();
    pairs.forEach(
        (pair, readings) ->
            strengths.put(
                new Link(
                    indices.getOrDefault(pair.get(0), -1), indices.getOrDefault(pair.get(1), -1)),
                readings.aboveNoise(noiseDbm)));
    return new Gains(names, strengths);
  }

  /** Reads rows of sender and receiver, by the names that a table of gains gives them. */
  public List<Link> links(Path path, Gains gains) {
    return links(path, List.of(gains.names()));
  }

  /**
   * Reads rows of sender and receiver, by ID, or else by the stations' labels if those fit better.
   */
  public List<Link> links(Path path, Deployment stations) {
    return links(
        path,
        List.of(
            IntStream.range(0, stations.size())
                .mapToObj(k -> Long.toString(stations.id(k)))
                .toList(),
            IntStream.range(0, stations.size())
                .mapToObj(k -> LinkTable.plain(stations.name(k)))
                .toList()));
  }

  private List<Link> links(Path path, List<List<String>> namings) {
    TextFile file = TextFile.read(path, warnings);
    LinkTable table = new LinkTable(file, false, warnings);
    List<Field> ends = new ArrayList<>();
    table.forEachRow(row -> ends.addAll(List.of(row.sender(), row.receiver())));
    if (ends.isEmpty()) {
      throw file.error("found no links; write rows of sender and receiver, such as '1,2'");
    }
    List<int[]> readings =
        namings.stream()
            .map(LinkFiles::indices)
            .map(
                indices ->
                    ends.stream().mapToInt(end -> indices.getOrDefault(end.text(), -1)).toArray())
            .sorted(Comparator.comparingLong(LinkFiles::unknown))
            .toList();
    int[] stations = readings.get(0);
    if (readings.stream()
        .anyMatch(other -> unknown(other) == 0 && !Arrays.equals(other, stations))) {
      table.warn(
          "its numbers are taken as IDs, although the network's file gives the same numbers to other stations; 'sinr network --output' shows both");
    }
    Map<Link, Integer> lines = new LinkedHashMap<>();
    for (int k = 0; k < stations.length; k += 2) {
      Field sender = ends.get(k);
      if (stations[k] < 0 || stations[k + 1] < 0) {
        Field end = ends.get(stations[k] < 0 ? k : k + 1);
        throw file.error(end, Numbers.quote(end.text()) + " is not the ID of one station");
      }
      Integer earlier = lines.put(new Link(stations[k], stations[k + 1]), sender.line());
      if (earlier != null || stations[k] == stations[k + 1]) {
        throw file.error(
            sender,
            "the link from station %s to station %s %s"
                .formatted(
                    sender.text(),
                    ends.get(k + 1).text(),
                    earlier == null
                        ? "needs two different stations"
                        : "is repeated from line " + earlier));
      }
    }
    return List.copyOf(lines.keySet());
  }

  private static void sayWhatIsAssumed(
      LinkTable table, Collection<Readings> pairs, int stations, int frequencies) {
    long repeated = pairs.stream().filter(readings -> readings.count > 1).count();
    if (repeated > 0 || frequencies > 1) {
      table.warn(
          "%s pair(s) are repeated, and each gets the mean of its values in dB".formatted(repeated)
              + (frequencies > 1
                  ? ", over all %s frequencies; --frequency chooses one".formatted(frequencies)
                  : ""));
    }
    long all = stations * (stations - 1L);
    if (pairs.size() < all) {
      table.warn(
          "%s of the %s directed pairs are unlisted and count as no interference, which flatters the result"
              .formatted(all - pairs.size(), all));
    }
    if (pairs.stream().allMatch(readings -> readings.sum.signum() > 0)) {
      table.warn(
          "all values are above 0 dBm; they must be received strengths in dB, and not losses or linear gains");
    }
  }

  private static BigDecimal decibels(TextFile file, Field cell, double noiseDbm) {
    double value = Numbers.parse(cell.text().replaceFirst("(?i)\\h*+dBm?$", ""));
    if (!(Math.abs(value - noiseDbm) <= MOST_DB)) {
      throw file.error(
          cell,
          Numbers.quote(cell.text())
              + (Double.isNaN(value)
                  ? " is not a number of dB, such as -65.5"
                  : " is more than " + MOST_DB + " dB from the noise"));
    }
    return BigDecimal.valueOf(value);
  }

  private static long unknown(int[] stations) {
    return Arrays.stream(stations).filter(station -> station < 0).count();
  }

  /** A name that several stations bear gets −1. */
  private static Map<String, Integer> indices(List<String> names) {
    Map<String, Integer> indices = new HashMap<>();
    for (int k = 0; k < names.size(); k++) {
      indices.merge(names.get(k), k, (first, second) -> -1);
    }
    return indices;
  }

  /** Shorter names come first, which puts whole numbers in their order. */
  private static int compareNames(String first, String second) {
    return first.length() == second.length()
        ? first.compareTo(second)
        : first.length() - second.length();
  }
}
