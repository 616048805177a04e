package org.sinrlab.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sinrlab.engine.Fixtures.line;
import static org.sinrlab.engine.Fixtures.simulator;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.engine.Fixtures.AdHoc;
import org.sinrlab.engine.Fixtures.Once;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.observer.TraceWriter;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.engine.procedure.Procedure;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.family.Uniform;

class SimulatorTest {
  private static final Plan<StationContext> IN_TURN =
      context -> new Once(context.self().id(), Message.PLAIN);

  private static Plan<StationContext> promising(long rounds) {
    return new Plan<>() {
      @Override
      public Protocol start(StationContext context) {
        return IN_TURN.start(context);
      }

      @Override
      public OptionalLong bound(int eccentricity, int maxDegree) {
        return OptionalLong.of(rounds);
      }
    };
  }

  private static Simulator over(Channel channel) {
    ChannelProvider provider =
        new ChannelProvider() {
          @Override
          public String name() {
            return "custom";
          }

          @Override
          public String description() {
            return "for tests";
          }

          @Override
          public Channel open(Network network, Arguments arguments, long seed) {
            return channel;
          }
        };
    return Guice.createInjector(
            Modules.override(new SinrLabModule())
                .with(binder -> binder.bind(ChannelProvider.class).toInstance(provider)))
        .getInstance(Simulator.class);
  }

  @Test
  void aTrillionRoundsCostOnlyTheirTransmissions() {
    List<Long> played = new ArrayList<>();
    Algorithm slow =
        new AdHoc(context -> new Once(250_000_000_000L * context.self().id(), Message.PLAIN));
    Result result =
        simulator().run(Scenario.of(line(5), slow), round -> played.add(round.number()));
    assertThat(result.rounds()).isEqualTo(1_000_000_000_000L);
    assertThat(result.isComplete()).isTrue();
    assertThat(played).hasSize(4);
  }

  @Test
  void stopsWhenInformedOrQuietOrAtTheLimit() {
    Scenario scenario = Scenario.of(line(4), new AdHoc(IN_TURN));
    Result informed = simulator().run(scenario);
    assertThat(informed.rounds()).isEqualTo(3);
    assertThat(informed.quietAfter()).isEmpty();
    assertThat(informed.hitRoundLimit()).isFalse();
    Result quiet = simulator().run(scenario.withUntil(Until.QUIET));
    assertThat(quiet.rounds()).isEqualTo(3);
    assertThat(quiet.quietAfter()).hasValue(4);
    assertThat(quiet.transmissions()).isEqualTo(4);
    Result cut = simulator().run(scenario.withMaxRounds(2));
    assertThat(cut.informed()).isEqualTo(3);
    assertThat(cut.informedAt(3)).isEmpty();
    assertThat(cut.isComplete()).isFalse();
    assertThat(cut.hitRoundLimit()).isTrue();
  }

  @Test
  void theGoalIsTheReachableStationsAndOthersNeverExist() {
    Network network =
        Network.of(
            Deployment.of(
                List.of(new Station(1, 0, 0), new Station(2, 1, 0), new Station(3, 9, 0))),
            Physics.DEFAULT);
    List<Long> created = new ArrayList<>();
    Plan<StationContext> plan =
        context -> {
          assertThat(context).isNotInstanceOf(LocalContext.class);
          created.add(context.self().id());
          return IN_TURN.start(context);
        };
    assertThat(
            simulator()
                .run(Scenario.of(network, new AdHoc(plan)).withUntil(Until.QUIET))
                .isComplete())
        .isTrue();
    assertThat(created).containsExactly(1L, 2L);
  }

  @Test
  void theFingerprintIsTheDocumentedHash() throws Exception {
    long[] numbers = {1, 1, 1, 1, 2, 1, 2, 1, 2, 2, 1, 2, 3, 2};
    ByteBuffer bytes = ByteBuffer.allocate(8 * numbers.length);
    bytes.asLongBuffer().put(numbers);
    assertThat(simulator().run(Scenario.of(line(3), new AdHoc(IN_TURN))).fingerprint())
        .isEqualTo(
            HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes.array()), 0, 8));
  }

  @Test
  void theTraceHasAHeaderEveryReceptionAndTheResult() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Result result = simulator().run(Scenario.of(line(3), new AdHoc(IN_TURN)), new TraceWriter(out));
    List<String> lines = out.toString(StandardCharsets.UTF_8).lines().toList();
    assertThat(lines).hasSize(4);
    assertThat(lines.get(0))
        .startsWith("{\"format\":\"sinr-trace\",\"version\":1,")
        .endsWith("\"stations\":[[1,0.0,0.0],[2,0.75,0.0],[3,1.5,0.0]]}");
    assertThat(lines.get(2))
        .isEqualTo("{\"round\":2,\"transmitters\":[2],\"receptions\":[[1,2],[3,2]]}");
    assertThat(new ObjectMapper().readTree(lines.get(3)).at("/result/fingerprint").asText())
        .isEqualTo(result.fingerprint());
  }

  @Test
  void aBrokenPromiseFailsTheCheckButARunCutShortDoesNot() {
    Scenario kept = Scenario.of(line(4), new AdHoc(promising(3))).withChecks(true);
    assertThat(simulator().run(kept).isSuccess()).isTrue();
    assertThat(simulator().run(kept.withMaxRounds(2)).checks())
        .containsExactly(new Check("within the bound", 0, null));
    Result broken = simulator().run(Scenario.of(line(5), new AdHoc(promising(3))).withChecks(true));
    assertThat(broken.isComplete()).isTrue();
    assertThat(broken.isSuccess()).isFalse();
  }

  @Test
  void aSwappedChannelIsUsedAndVoidsTheBound() {
    Result result =
        over((round, transmitters) -> Receptions.NONE)
            .run(Scenario.of(line(2), new AdHoc(promising(1))));
    assertThat(result.informed()).isOne();
    assertThat(result.bound()).isEmpty();
    assertThat(result.parameters()).containsEntry("channel", "custom");
  }

  @Test
  void undeclaredKnowledgeAndCoinsAreRefused() {
    Algorithm nosy =
        new AdHoc(
            Set.of(Global.SIZE),
            false,
            List.of(),
            knowledge -> {
              assertThat(knowledge.size()).isEqualTo(3);
              return promising(knowledge.maxDegree());
            });
    assertThatThrownBy(() -> simulator().run(Scenario.of(line(3), nosy)))
        .hasMessageContaining("MAX_DEGREE");
    Algorithm gambler =
        new AdHoc(context -> new Once(context.random().nextLong(1, 9), Message.PLAIN));
    assertThatThrownBy(() -> simulator().run(Scenario.of(line(3), gambler)))
        .hasMessageContaining("isRandomized");
  }

  private static Map<Long, Long> coins(Network network, long seed) {
    Map<Long, Long> coins = new HashMap<>();
    Plan<StationContext> plan =
        context -> {
          coins.put(context.self().id(), context.random().nextLong());
          return new Once(context.isSource() ? 1 : 2, Message.PLAIN);
        };
    simulator()
        .run(
            Scenario.of(network, new AdHoc(Set.of(), true, List.of(), knowledge -> plan))
                .withSeed(seed));
    return coins;
  }

  @Test
  void coinsDependOnSeedAndIdButNotOnTheOrderOfWaking() {
    assertThat(coins(line(3), 1)).isEqualTo(coins(line(3).withSource(3), 1));
    assertThat(coins(line(3), 1).values())
        .doesNotHaveDuplicates()
        .doesNotContainAnyElementsOf(coins(line(3), 2).values());
  }

  @Test
  void faultyPluginsAreStopped() {
    record Leaky(int[] shared) implements Message {}
    Algorithm leaky = new AdHoc(context -> new Once(1, new Leaky(new int[1])));
    assertThatThrownBy(() -> simulator().run(Scenario.of(line(2), leaky)))
        .hasMessageContaining("immutable");
    Simulator echoing = over((round, transmitters) -> new Receptions.Builder().add(0, 0).build());
    assertThatThrownBy(() -> echoing.run(Scenario.of(line(2), new AdHoc(IN_TURN))))
        .hasMessageContaining("only a listener");
    Protocol stuck =
        new Protocol() {
          @Override
          public long nextAction(long from) {
            return 1;
          }

          @Override
          public Message act(long round) {
            return null;
          }
        };
    assertThatThrownBy(() -> simulator().run(Scenario.of(line(2), new AdHoc(context -> stuck))))
        .hasMessageContaining("asks to act in round 1");
  }

  /** Station 2 transmits in round 3, by which time the engine knows that nobody needs messages. */
  @ParameterizedTest
  @CsvSource({"0, 2, true", "1, 1, true", "0, 2, false", "1, 1, false"})
  void aFaultyChannelIsStoppedEvenWhereNobodyListens(int receiver, int sender, boolean listener) {
    Procedure<Long> quiet =
        Procedure.<Long>transmit(id -> Message.PLAIN)
            .diluted(3, id -> id == 1 ? 0 : id == 3 ? 1 : 2);
    Procedure<Long> program =
        listener
            ? quiet.onHearing(
                id -> false, Message.class, (id, from, m) -> true, (id, from, m) -> {})
            : quiet;
    List<Receptions> rounds =
        List.of(
            new Receptions.Builder().add(1, 0).add(2, 0).build(),
            new Receptions.Builder().add(0, 2).add(1, 2).build(),
            new Receptions.Builder().add(receiver, sender).build());
    Simulator faulty = over((round, transmitters) -> rounds.get((int) round - 1));
    Algorithm algorithm = new AdHoc(context -> program.runOn(context.self().id()));
    assertThatThrownBy(() -> faulty.run(Scenario.of(line(3), algorithm).withUntil(Until.QUIET)))
        .hasMessageContainingAll("in round 3", "only a listener");
  }

  @Test
  void simulationsInParallelThreadsShareNothing() {
    Simulator shared = simulator();
    Network network = Network.of(Uniform.generate(300, 12, 1), Physics.DEFAULT);
    Algorithm coins =
        new AdHoc(
            Set.of(),
            true,
            List.of(),
            knowledge ->
                context ->
                    new Once(
                        context.isSource() ? 1 : context.random().nextLong(2, 200), Message.PLAIN));
    LongFunction<String> run =
        seed -> shared.run(Scenario.of(network, coins).withSeed(seed)).fingerprint();
    assertThat(LongStream.range(0, 64).parallel().mapToObj(run).toList())
        .doesNotHaveDuplicates()
        .isEqualTo(LongStream.range(0, 64).mapToObj(run).toList());
  }
}
