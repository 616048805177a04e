package org.sinrlab.formats.builtin;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.support.Numbers;

/**
 * BonnMotion's movements: a line for each node, with its waypoints as "time x y" or, in three
 * dimensions, "time x y z". The first waypoint is the station.
 */
public final class BonnMotionFormat extends BuiltInFormat {
  private static final String MARK_3D = "#3D";
  private static final int SAMPLED_LINES = 50;

  /**
   * The format has no signature. Unlike a table's rows, its lines all start at one time or differ
   * in length, and their times never fall.
   */
  public BonnMotionFormat() {
    super("bonnmotion", "BonnMotion movements; moves are ignored", file -> stride(file) > 0);
  }

  @Override
  public void read(TextFile file, Survey survey) {
    int stride = stride(file);
    boolean isRectangular =
        sample(file).stream().map(words -> words.length).distinct().count() == 1;
    if (isRectangular && survey.columns().isPresent()) {
      new TableFormat().read(file, survey);
      return;
    }
    if (isRectangular) {
      survey.warn(
          "every line starts with the same number, so the file is taken as BonnMotion's 'time x y'; --columns reads it as a table");
    }
    Set<Double> startTimes = new HashSet<>();
    nodeLines(file)
        .forEach(
            line -> {
              String[] words = words(line);
              if (!areWaypoints(words, stride)) {
                throw file.error(
                    line,
                    "expected BonnMotion waypoints of %s numbers each, in order of time, not %s"
                        .formatted(stride, Numbers.quote(line.text())));
              }
              startTimes.add(Numbers.parse(words[0]));
              IntFunction<Field> word = k -> new Field(words[k], line.line(), k + 1);
              survey.add(
                  null, word.apply(1), word.apply(2), stride == 4 ? word.apply(3) : null, null);
            });
    if (startTimes.size() > 1) {
      survey.warn("the nodes start at different times, and each stands at its first position");
    }
  }

  /** Returns how many numbers make a waypoint, or 0 if the file is not of this format. */
  private static int stride(TextFile file) {
    String head = file.head().stripLeading();
    boolean marked = head.startsWith(MARK_3D);
    if (!marked && (head.isEmpty() || !Character.isDigit(head.charAt(0)))) {
      return 0;
    }
    List<String[]> lines = sample(file);
    boolean startAtZero = lines.stream().allMatch(words -> Numbers.parse(words[0]) == 0);
    boolean ragged = lines.stream().anyMatch(words -> words.length != lines.get(0).length);
    for (int stride : marked ? new int[] {4} : new int[] {3, 4}) {
      boolean moves = lines.stream().anyMatch(words -> words.length > stride);
      // One rising step after a whole number other than 0 could also be a table's columns.
      boolean rises = moves && !ragged && !lines.get(0)[0].equals(lines.get(0)[stride]);
      boolean timed = moves && (lines.get(0).length > 2 * stride || lines.get(0)[0].contains("."));
      boolean inStep = rises && agree(lines, 0) && (timed || agree(lines, stride));
      boolean distinctive =
          marked || inStep || (moves && ragged) || (startAtZero && (moves || stride == 3));
      if (distinctive
          && lines.size() > 1
          && lines.stream().allMatch(words -> areWaypoints(words, stride))) {
        return stride;
      }
    }
    return 0;
  }

  private static boolean agree(List<String[]> lines, int place) {
    return lines.stream().map(words -> Numbers.parse(words[place])).distinct().count() == 1;
  }

  private static boolean areWaypoints(String[] words, int stride) {
    boolean holds = words.length % stride == 0;
    for (int k = 0; holds && k < words.length; k++) {
      holds =
          Numbers.isNumber(words[k])
              && (k < stride
                  || k % stride != 0
                  || Numbers.parse(words[k]) >= Numbers.parse(words[k - stride]));
    }
    return holds;
  }

  private static List<String[]> sample(TextFile file) {
    return nodeLines(file).limit(SAMPLED_LINES).map(BonnMotionFormat::words).toList();
  }

  private static Stream<Field> nodeLines(TextFile file) {
    return file.lines()
        .filter(line -> !line.text().isBlank() && !line.text().strip().equals(MARK_3D));
  }

  private static String[] words(Field line) {
    return line.text().strip().split("\\s++");
  }
}
