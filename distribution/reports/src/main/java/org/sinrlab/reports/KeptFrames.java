package org.sinrlab.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rounds that a page plays. All are kept while they fit. After that every second one is
 * dropped, again and again, and first among those that made no progress towards the goal.
 */
final class KeptFrames {
  private final long room;
  private final Sample progressing = new Sample();
  private final Sample others = new Sample();
  private long bytes;
  private @Nullable Frame latest;

  private static final class Sample {
    List<Frame> frames = new ArrayList<>();
    long seen;
    long stride = 1;

    String share() {
      return stride == 1 ? "all" : "one in " + stride;
    }
  }

  /** Creates an empty store for about this many bytes. */
  KeptFrames(long room) {
    this.room = room;
  }

  /** Takes the next round, whose frame is made only if it is kept. */
  void offer(Supplier<Frame> maker, boolean progress) {
    Sample sample = progress ? progressing : others;
    if (sample.seen++ % sample.stride == 0) {
      Frame frame = maker.get();
      sample.frames.add(frame);
      bytes += frame.bytes(latest);
      latest = frame;
      boolean thinned = true;
      while (bytes > room && thinned) {
        thinned = thin();
      }
    }
  }

  /** Drops half of one kind of round, and tells whether there was any to drop. */
  boolean thin() {
    boolean othersYield =
        others.frames.size() > 1
            && (progressing.frames.size() <= 1 || bytes(others.frames) > bytes / 4);
    Sample sample = othersYield ? others : progressing;
    List<Frame> before = sample.frames;
    if (before.size() <= 1) {
      return false;
    }
    sample.frames =
        IntStream.range(0, (before.size() + 1) / 2)
            .mapToObj(k -> before.get(2 * k))
            .collect(Collectors.toCollection(ArrayList::new));
    sample.stride *= 2;
    bytes = bytes(inOrder());
    return true;
  }

  boolean isWhole() {
    return progressing.stride == 1 && others.stride == 1;
  }

  /** Returns the JSON arrays of the frames, in order. */
  Stream<Stream<Object>> fields() {
    List<Frame> frames = inOrder();
    return IntStream.range(0, frames.size())
        .mapToObj(k -> frames.get(k).fields(k == 0 ? null : frames.get(k - 1)));
  }

  /** Says what was dropped, if anything. */
  String note() {
    return isWhole()
        ? ""
        : String.format(
            Locale.ROOT,
            "Of the %,d rounds in which something happens, %,d are kept: %s of those that bring the goal nearer, and %s of the others.",
            progressing.seen + others.seen,
            progressing.frames.size() + others.frames.size(),
            progressing.share(),
            others.share());
  }

  List<Frame> inOrder() {
    return Stream.concat(progressing.frames.stream(), others.frames.stream())
        .sorted(Comparator.comparingLong(Frame::number))
        .toList();
  }

  private static long bytes(List<Frame> frames) {
    return IntStream.range(0, frames.size())
        .mapToLong(k -> frames.get(k).bytes(k == 0 ? null : frames.get(k - 1)))
        .sum();
  }
}
