package org.sinrlab.selectors;

/**
 * A family from a code: each position of the codewords is a block of rounds, one for each letter,
 * and an ID transmits in the round of its letter. If two codewords agree in at most a positions,
 * and there are more than (k − 1) · a positions, then k − 1 others cannot cover them all.
 */
abstract class CodeFamily implements StronglySelectiveFamily {
  final long idSpace;
  final long letters;
  final long positions;

  CodeFamily(long idSpace, long letters, long positions) {
    this.idSpace = idSpace;
    this.letters = letters;
    this.positions = positions;
  }

  /** Returns a letter of the codeword with this number, from 0. */
  abstract long letter(long word, long position);

  @Override
  public final long idSpace() {
    return idSpace;
  }

  @Override
  public final long length() {
    return letters * positions;
  }

  @Override
  public final long nextRound(long id, long from) {
    check(id, from, idSpace);
    for (long position = from / letters; position < positions; position++) {
      long round = position * letters + letter(id - 1, position);
      if (round >= from) {
        return round;
      }
    }
    return length();
  }

  static void check(long id, long from, long idSpace) {
    if (id < 1 || id > idSpace || from < 0) {
      throw new IllegalArgumentException(
          "expected an ID from 1 to "
              + idSpace
              + " and a round from 0, not "
              + id
              + " and "
              + from);
    }
  }

  /** Returns how many digits in this base the numbers below {@code count} need, and at least 1. */
  static int digits(long count, long base) {
    int digits = 1;
    for (long rest = (count - 1) / base; rest > 0; rest /= base) {
      digits++;
    }
    return digits;
  }
}
