package org.sinrlab.engine.builtin;

import java.util.List;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.plugin.SelectorProvider;
import org.sinrlab.model.InputException;
import org.sinrlab.selectors.Selectors;
import org.sinrlab.selectors.StronglySelectiveFamily;

/** The constructions of {@link Selectors} as plugins. */
public abstract class BuiltInSelector implements SelectorProvider {
  private final String name;
  private final String description;
  private final SelectorFactory factory;

  private interface SelectorFactory {
    StronglySelectiveFamily create(long idSpace, long k, Arguments arguments, long seed);
  }

  private BuiltInSelector(String name, String description, SelectorFactory factory) {
    this.name = name;
    this.description = description;
    this.factory = factory;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public StronglySelectiveFamily create(long idSpace, long k, Arguments arguments, long seed) {
    try {
      return factory.create(idSpace, k, arguments, seed);
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }

  /** The selector {@code round-robin}. */
  public static final class RoundRobin extends BuiltInSelector {
    /** For the service loader. */
    public RoundRobin() {
      super(
          "round-robin",
          "one ID a round: N rounds for any k",
          (ids, k, arguments, seed) -> Selectors.roundRobin(ids));
    }
  }

  /** The selector {@code sperner}. */
  public static final class Sperner extends BuiltInSelector {
    /** For the service loader. */
    public Sperner() {
      super(
          "sperner",
          "the shortest family for k = 2",
          (ids, k, arguments, seed) -> {
            if (Math.min(k, ids) > 2) {
              throw new InputException(
                  "sperner is selective only up to k = 2, and k = "
                      + k
                      + " is needed; use shortest");
            }
            return Selectors.sperner(ids);
          });
    }
  }

  /** The selector {@code reed-solomon}. */
  public static final class ReedSolomon extends BuiltInSelector {
    /** For the service loader. */
    public ReedSolomon() {
      super(
          "reed-solomon",
          "Kautz and Singleton's O(k² log² N) family",
          (ids, k, arguments, seed) -> Selectors.reedSolomon(ids, k));
    }
  }

  /** The selector {@code porat-rothschild}. */
  public static final class PoratRothschild extends BuiltInSelector {
    /** For the service loader. */
    public PoratRothschild() {
      super(
          "porat-rothschild",
          "the explicit O(k² log N) family, for N up to 2^24 and k up to 1024",
          (ids, k, arguments, seed) -> Selectors.poratRothschild(ids, k));
    }
  }

  /** The selector {@code random}. */
  public static final class Random extends BuiltInSelector {
    private static final Parameter<Double> FAILURE =
        Parameter.real(
                "failure", "the chance that the family may fail to be selective", 1e-300, 0.5)
            .withDefault(1e-9);

    /** For the service loader. */
    public Random() {
      super(
          "random",
          "a seeded O(k² log N) family that is selective with high probability",
          (ids, k, arguments, seed) -> Selectors.random(ids, k, arguments.get(FAILURE), seed));
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(FAILURE);
    }
  }

  /** The selector {@code shortest}. */
  public static final class Shortest extends BuiltInSelector {
    /** For the service loader. */
    public Shortest() {
      super(
          "shortest",
          "the shortest of the families that are certain",
          (ids, k, arguments, seed) -> Selectors.shortest(ids, k));
    }
  }
}
