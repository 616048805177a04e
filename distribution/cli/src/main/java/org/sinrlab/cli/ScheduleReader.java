package org.sinrlab.cli;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.Deployment;

/** Reads a schedule, in which line t holds the IDs that transmit in round t. */
final class ScheduleReader {
  private static final Pattern WORD = Pattern.compile("\\H+");

  /** One more digit after a number below this cannot overflow. */
  private static final long SAFE = 100_000_000_000_000_000L;

  private final TextFile file;
  private final Deployment stations;

  /** By station: the last line that listed it. */
  private final int[] listedIn;

  private final int[] found;

  ScheduleReader(TextFile file, Deployment stations) {
    this.file = file;
    this.stations = stations;
    listedIn = new int[stations.size()];
    found = new int[stations.size()];
  }

  /** Returns the indices of each round's transmitters, in the order of the file. */
  List<int[]> rounds() {
    return file.lines().map(this::read).toList();
  }

  /** Reads plain digits, spaces and tabs quickly, and leaves any other line to the careful way. */
  private int[] read(Field line) {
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
    return Arrays.copyOf(found, count);
  }

  /** Reads any spelling of a whole number and any horizontal space, and says what is wrong. */
  private int[] readCarefully(Field line) {
    Set<Integer> indices = new LinkedHashSet<>();
    for (Matcher word = WORD.matcher(line.text()); word.find(); ) {
      Field where = new Field(word.group(), line.line(), word.start() + 1);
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
      if (!indices.add(index.getAsInt())) {
        throw file.error(where, "station " + where.text() + " is listed twice in one round");
      }
    }
    return indices.stream().mapToInt(Integer::intValue).toArray();
  }
}
