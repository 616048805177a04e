package org.sinrlab.cli;

import org.jspecify.annotations.Nullable;
import org.sinrlab.formats.NetworkOptions;
import picocli.CommandLine.Option;

/** The options that every network has, wherever it comes from. */
class PhysicsOptions {
  @Option(
      names = "--alpha",
      paramLabel = "A",
      order = 20,
      description = "Path-loss exponent, at least 2 (default: 3).")
  private @Nullable String alpha;

  @Option(
      names = "--beta",
      paramLabel = "B",
      order = 21,
      description = "SINR threshold, at least 1, linear or as 3dB (default: 1).")
  private @Nullable String beta;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      order = 22,
      description = "Sensitivity margin, above 0 (default: 0.5).")
  private @Nullable String epsilon;

  @Option(
      names = "--id-space",
      paramLabel = "N",
      order = 24,
      description = "The largest possible ID (default: the file's own, else the largest ID).")
  private @Nullable String idSpace;

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 25,
      description = "Seed of the placement and of the stations' coins (default: 1).")
  private long seed = 1;

  long seed() {
    return seed;
  }

  /** Returns the options that were given, checked. */
  NetworkOptions options() {
    return with(
        with(with(with(NetworkOptions.NONE, "alpha", alpha), "beta", beta), "epsilon", epsilon),
        "id-space",
        idSpace);
  }

  static NetworkOptions with(NetworkOptions options, String key, @Nullable String value) {
    return value == null ? options : options.with(key, value);
  }
}
