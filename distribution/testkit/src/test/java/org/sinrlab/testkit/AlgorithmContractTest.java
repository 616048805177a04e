package org.sinrlab.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.observer.Audit;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.formats.Networks;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;

/** A right plugin passes the kit, and for each property a wrong one fails it. */
class AlgorithmContractTest extends AlgorithmContract {
  /** Round robin, in which each station transmits once. Subclasses spoil it. */
  private static class Turns implements AdHocAlgorithm {
    long delay(StationContext context, long[] shared) {
      return 0;
    }

    boolean sends(long round, long planned) {
      return round == planned;
    }

    OptionalLong promise() {
      return OptionalLong.of(1_000_000);
    }

    @Override
    public String name() {
      return "turns";
    }

    @Override
    public String description() {
      return "for tests";
    }

    @Override
    public Set<Global> needs(Arguments arguments) {
      return Set.of(Global.ID_SPACE);
    }

    @Override
    public Plan<StationContext> plan(Knowledge knowledge) {
      long[] shared = {0};
      return new Plan<>() {
        @Override
        public Protocol start(StationContext context) {
          return station(context.self().id(), knowledge.idSpace(), delay(context, shared));
        }

        @Override
        public OptionalLong bound(int eccentricity, int maxDegree) {
          return promise();
        }
      };
    }

    private Protocol station(long id, long period, long cycles) {
      return new Protocol() {
        private long planned;

        @Override
        public long nextAction(long from) {
          planned =
              planned == 0 ? from + Math.floorMod(id - from, period) + cycles * period : planned;
          return from <= planned ? planned : NEVER;
        }

        @Override
        public Message act(long round) {
          return sends(round, planned) ? Message.PLAIN : null;
        }
      };
    }
  }

  @Override
  protected Algorithm algorithm() {
    return new Turns();
  }

  private static AlgorithmContract kit(Algorithm tested) {
    return new AlgorithmContract() {
      @Override
      protected Algorithm algorithm() {
        return tested;
      }
    };
  }

  private static void assertFails(
      Consumer<AlgorithmContract> property, String complaint, Algorithm wrong) {
    assertThatThrownBy(() -> property.accept(kit(wrong)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(complaint)
        .satisfies(failure -> assertPointsToASavedNetwork(failure.getMessage()));
  }

  private static void assertPointsToASavedNetwork(String message) {
    Matcher command =
        Pattern.compile(
                "sinr explain --algorithm turns .*--network (target\\S+) .*--station (\\d+)")
            .matcher(message);
    assertThat(command.find()).as(message).isTrue();
    Network saved = new Networks().read(Path.of(command.group(1)), NetworkOptions.NONE);
    assertThat(saved.deployment().indexOf(Long.parseLong(command.group(2)))).isPresent();
    assertThat(message.lines().findFirst().orElseThrow()).contains("station " + command.group(2));
  }

  @Test
  void failsAPluginThatDeniesUsingCoordinatesAndUsesThem() {
    assertFails(
        AlgorithmContract::usesNoCoordinatesUnlessItSaysSo,
        "on the network mirrored",
        new Turns() {
          @Override
          public boolean needsCoordinates() {
            return false;
          }

          @Override
          long delay(StationContext context, long[] shared) {
            return context.self().position().x() < 0 ? 1 : 0;
          }
        });
  }

  @Test
  void failsAPluginThatCrashes() {
    assertFails(
        AlgorithmContract::completesOnHardNetworks,
        "at station 3 with java.lang.ArithmeticException",
        new Turns() {
          @Override
          long delay(StationContext context, long[] shared) {
            return Math.abs(1 / (context.self().id() - 3));
          }
        });
  }

  @Test
  void theSearchFailsAPluginThatPassesOnTheZoo() {
    Turns lostInTheNorthWest =
        new Turns() {
          @Override
          long delay(StationContext context, long[] shared) {
            Point at = context.self().position();
            return at.x() < -6 && at.y() > 6 ? 1_000_000 : 0;
          }
        };
    kit(lostInTheNorthWest).keepsItsBound();
    assertFails(
        AlgorithmContract::survivesAShortSearch, "a network of 2 stations", lostInTheNorthWest);
  }

  @Test
  void theSearchHoldsNothingAgainstSettingsThatWereMadeForAnotherNetwork() {
    new AlgorithmContract() {
      @Override
      protected Algorithm algorithm() {
        return new Turns() {
          @Override
          public List<Parameter<?>> parameters() {
            return List.of(size);
          }

          @Override
          public Set<Global> needs(Arguments arguments) {
            return Set.of(Global.ID_SPACE, Global.SIZE);
          }

          @Override
          public Plan<StationContext> plan(Knowledge knowledge) {
            assertThat(knowledge.arguments().get(size)).isEqualTo(knowledge.size());
            return super.plan(knowledge);
          }
        };
      }

      private final Parameter<Integer> size = Parameter.integer("size", "n", 1, 1000);

      @Override
      protected Scenario configure(Scenario scenario) {
        return scenario.withSetting("size", scenario.network().size());
      }
    }.survivesAShortSearch();
  }

  private static Invariant invariant(BiConsumer<Network, Audit> body) {
    return new Invariant() {
      @Override
      public String name() {
        return "test";
      }

      @Override
      public Observer watch(Network network, Audit audit) {
        body.accept(network, audit);
        return round -> {};
      }
    };
  }

  @Test
  void failsAPluginThatStaysSilent() {
    assertFails(
        AlgorithmContract::completesOnHardNetworks,
        "complete on",
        new Turns() {
          @Override
          boolean sends(long round, long planned) {
            return false;
          }
        });
  }

  @Test
  void failsAPluginThatPromisesTooMuch() {
    assertFails(
        AlgorithmContract::keepsItsBound,
        "rounds on",
        new Turns() {
          @Override
          OptionalLong promise() {
            return OptionalLong.of(3);
          }
        });
  }

  @Test
  void failsAPluginThatBreaksItsInvariant() {
    assertFails(
        AlgorithmContract::keepsItsInvariants,
        "too large",
        new Turns() {
          @Override
          public List<Invariant> invariants() {
            return List.of(
                invariant(
                    (network, audit) -> audit.require(network.size() < 9, () -> "too large")));
          }
        });
  }

  @Test
  void failsAPluginThatRemembersEarlierRuns() {
    assertFails(
        AlgorithmContract::isDeterministic,
        "repeated run",
        new Turns() {
          private long started;

          @Override
          long delay(StationContext context, long[] shared) {
            return started++;
          }
        });
  }

  @Test
  void failsAPluginWhoseStationsShareMemory() {
    assertFails(
        AlgorithmContract::learnsOnlyFromWhatItHears,
        "on its own",
        new Turns() {
          @Override
          long delay(StationContext context, long[] shared) {
            return shared[0]++;
          }
        });
  }

  @Test
  void failsAPluginThatPeeksAtTheNetwork() {
    assertFails(
        AlgorithmContract::isBlindToUninformedStations,
        "after the move",
        new Turns() {
          private Network seen;

          @Override
          public List<Invariant> invariants() {
            return List.of(invariant((network, audit) -> seen = network));
          }

          @Override
          long delay(StationContext context, long[] shared) {
            return (long) seen.station(seen.size() - 1).position().x();
          }
        });
  }

  @Test
  void failsAPluginThatTransmitsWheneverItIsWoken() {
    assertFails(
        AlgorithmContract::skipsOnlySilence,
        "when stepping",
        new Turns() {
          @Override
          boolean sends(long round, long planned) {
            return true;
          }
        });
  }
}
