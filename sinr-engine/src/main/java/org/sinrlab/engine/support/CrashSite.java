package org.sinrlab.engine.support;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a run stood when a plugin threw. It travels as a suppressed exception, so that what was
 * thrown keeps its type.
 */
public final class CrashSite extends Exception {
  private static final long serialVersionUID = 1;

  /** The code that is never the author's: the platform, our libraries, and what runs plugins. */
  private static final Pattern MACHINERY =
      Pattern.compile(
          "(javax?|jdk|sun|picocli|com\\.google|org\\.junit"
              + "|org\\.sinrlab\\.(model|selectors|engine|lowerbounds|runs|experiments|cli))\\..*");

  private final long station;
  private final long round;

  /** Takes the station's ID and the round, each 0 if there is none. */
  public CrashSite(long station, long round) {
    super(
        (station > 0 ? "station " + station : "the run")
            + " crashed"
            + (round > 0 ? " in round " + round : " at the start"),
        null,
        false,
        false);
    this.station = station;
    this.round = round;
  }

  /** Returns the site that an exception carries. */
  public static Optional<CrashSite> of(Throwable thrown) {
    return Stream.of(thrown.getSuppressed())
        .filter(CrashSite.class::isInstance)
        .map(CrashSite.class::cast)
        .findFirst();
  }

  /** Returns the frames of the plugin's own code, innermost first. */
  public static Stream<StackTraceElement> ownFrames(Throwable thrown) {
    return Stream.of(thrown.getStackTrace())
        .filter(frame -> !MACHINERY.matcher(frame.getClassName()).matches());
  }

  /** Adds this site to an exception, unless it has one. */
  public void mark(Throwable thrown) {
    if (of(thrown).isEmpty()) {
      thrown.addSuppressed(this);
    }
  }

  /** Says in one clause who crashed when, and with what. */
  public String describe(Throwable thrown) {
    return getMessage() + " with " + thrown;
  }

  /** Returns the ID of the station whose code was running. */
  public OptionalLong station() {
    return station > 0 ? OptionalLong.of(station) : OptionalLong.empty();
  }

  /** Returns the round, unless the first had not begun. */
  public OptionalLong round() {
    return round > 0 ? OptionalLong.of(round) : OptionalLong.empty();
  }
}
