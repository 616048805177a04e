package org.sinrlab.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Transmitters;

/**
 * Reads a schedule, in which line t holds the IDs that transmit in round t, each perhaps
 * with @POWER.
 */
final class ScheduleReader {
  private static final Pattern WORD = Pattern.compile("\\H+");

  /** One more digit after a number below this cannot overflow. */
  private static final long SAFE = 100_000_000_000_000_000L;

  private final TextFile file;
  private final Network network;
  private final Deployment stations;

  /** By station: the last line that listed it. */
  private final int[] listedIn;

  private final int[] found;

  ScheduleReader(TextFile file, Network network) {
    this.file = file;
    this.network = network;
    stations = network.deployment();
    listedIn = new int[stations.size()];
    found = new int[stations.size()];
  }

  /** Returns each round's transmitters. */
  List<Transmitters> rounds() {
    return file.lines().map(this::read).toList();
  }

  /** Reads plain digits, spaces and tabs quickly, and leaves any other line to the careful way. */
  private Transmitters read(Field line) {
    String text = line.text();
    int count = 0;
    int at = 0;
    while (at < text.length()) {
      if (text.charAt(at) == ' ' || text.charAt(at) == '\t') {
        at++;
        continue;
      }
      long id = 0;
      for (;
          at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9' && id < SAFE;
          at++) {
        id = 10 * id + text.charAt(at) - '0';
      }
      int index = id < SAFE ? stations.indexOf(id).orElse(-1) : -1;
      if (index < 0 || listedIn[index] == line.line()) {
        return readCarefully(line);
      }
      listedIn[index] = line.line();
      found[count++] = index;
    }
    return Transmitters.of(Arrays.copyOf(found, count));
  }

  /** Reads any spelling of a whole number and any horizontal space, and says what is wrong. */
  private Transmitters readCarefully(Field line) {
    Map<Integer, Double> powers = new LinkedHashMap<>();
    for (Matcher word = WORD.matcher(line.text()); word.find(); ) {
      String[] parts = word.group().split("@", 2);
      Field where = new Field(parts[0], line.line(), word.start() + 1);
      OptionalInt index =
          where.text().contains(",")
              ? OptionalInt.empty()
              : stations.indexOf(Numbers.whole(where.text()).orElse(0));
      if (index.isEmpty()) {
        throw file.error(
            where,
            Numbers.quote(where.text())
                + " is not the ID of a station; list IDs, separated by spaces");
      }
      double power = parts.length == 1 ? 1 : Numbers.option(parts[1]);
      double product = power * network.power(index.getAsInt());
      if (!(product >= 1e-30 && product <= 1e30)) {
        throw file.error(
            where,
            Numbers.quote(word.group())
                + " has no power from 1e-30 to 1e30 after the @; write, for example, 7@0.25");
      }
      if (powers.put(index.getAsInt(), power) != null) {
        throw file.error(where, "station " + where.text() + " is listed twice in one round");
      }
    }
    return Transmitters.of(
        powers.keySet().stream().mapToInt(k -> k).toArray(),
        powers.values().stream().mapToDouble(k -> k).toArray());
  }
}
