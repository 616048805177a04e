package org.sinrlab.lowerbounds.falsify;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The numbers by which programs tend to cut IDs short, or hash them. */
final class Moduli {
  /** Primes that are near a power of two or ten, or are otherwise favourites. */
  private static final List<Long> PRIMES =
      List.of(
          31L,
          37L,
          53L,
          61L,
          67L,
          97L,
          101L,
          127L,
          131L,
          199L,
          211L,
          251L,
          257L,
          499L,
          503L,
          509L,
          521L,
          997L,
          1009L,
          1013L,
          1021L,
          1031L,
          2003L,
          2039L,
          2053L,
          4093L,
          4099L,
          7919L,
          8191L,
          9973L,
          10_007L,
          16_381L,
          32_749L,
          32_771L,
          65_521L,
          65_537L,
          99_991L,
          100_003L,
          104_729L,
          131_071L,
          524_287L,
          999_983L,
          1_000_003L,
          10_000_019L,
          16_777_619L,
          998_244_353L,
          1_000_000_007L,
          1_000_000_009L,
          2_147_483_647L,
          4_294_967_291L);

  /** Each is a multiple of many: of the powers of two, of those of ten, and of all up to 22. */
  private static final List<Long> ROUND =
      List.of(1L << 8, 1L << 16, 1L << 32, 1L << 32, 1_000_000_000L, 232_792_560L, 65_535L);

  private Moduli() {}

  static long draw(SplittableRandom random) {
    List<Long> kind = random.nextInt(3) == 0 ? ROUND : PRIMES;
    return kind.get(random.nextInt(kind.size()));
  }

  /** Returns the primes, and the powers of two and ten, that divide a number; ascending. */
  static LongStream dividing(long number) {
    return Stream.of(PRIMES.stream(), powers(2), powers(10))
        .flatMapToLong(some -> some.mapToLong(Long::longValue))
        .filter(modulus -> number % modulus == 0)
        .sorted();
  }

  private static Stream<Long> powers(long base) {
    return Stream.iterate(base, power -> power <= 1L << 32, power -> base * power);
  }
}
