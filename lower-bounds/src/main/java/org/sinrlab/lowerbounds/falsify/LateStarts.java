package org.sinrlab.lowerbounds.falsify;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.problem.Wake;

/** The wake-up: all at once, scattered over a span like that of a run, or over a far longer one. */
final class LateStarts implements Dimension {
  private static final int LONGEST_OCTAVE = 40;
  private static final String ALL = "all";
  private static final String WITHIN = "within:";

  @Override
  public String key() {
    return "wake";
  }

  @Override
  public String range() {
    return "starts within up to 2^" + LONGEST_OCTAVE + " rounds";
  }

  @Override
  public double share() {
    return 0.3;
  }

  @Override
  public String draw(Layout layout, long rounds, SplittableRandom random) {
    double likeARun = 4.0 * Math.max(4, Math.min(rounds, 1L << 37)) * Geometry.scale(8, random);
    return switch (random.nextInt(8)) {
      case 0 -> ALL;
      case 1, 2, 3 -> WITHIN + (1L << random.nextInt(8, LONGEST_OCTAVE + 1));
      default -> WITHIN + (2 + (long) likeARun);
    };
  }

  @Override
  public List<String> plainer(String value) {
    if (value.equals(ALL)) {
      return List.of();
    }
    Stream<String> shorter =
        LongStream.iterate(2, span -> span < span(value), span -> span < 16 ? span + 1 : 2 * span)
            .mapToObj(span -> WITHIN + span);
    return Stream.concat(Stream.of(ALL), shorter).toList();
  }

  @Override
  public Scenario apply(Scenario scenario, String value) {
    return scenario.withWake(value.equals(ALL) ? Wake.ALL : Wake.within(span(value)));
  }

  private static long span(String value) {
    return Long.parseLong(value.substring(WITHIN.length()));
  }

  @Override
  public Optional<String> valueIn(Scenario run) {
    return run.hasUsualWake() ? Optional.empty() : Optional.of(run.wake().toString());
  }
}
