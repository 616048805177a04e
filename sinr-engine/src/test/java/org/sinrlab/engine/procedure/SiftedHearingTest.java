package org.sinrlab.engine.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinrlab.engine.procedure.Procedure.compute;
import static org.sinrlab.engine.procedure.Procedure.interleave;
import static org.sinrlab.engine.procedure.Procedure.sequence;
import static org.sinrlab.engine.procedure.Procedure.silence;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;
import org.sinrlab.model.family.Uniform;

/** The round loop skips receptions and steps that cannot matter. That must never show. */
class SiftedHearingTest {
  private record Ping(int value) implements Message {}

  private record Pong(int value) implements Message {}

  /**
   * A state that every step and listener stirs, and that writes what happens into the run's log.
   */
  private static final class Node {
    private final List<String> log;
    private final long id;
    private long hash;
    private boolean prepared;

    Node(List<String> log, long id) {
      this.log = log;
      this.id = id;
      hash = id;
    }

    void stir(int name, long value) {
      log.add(id + ":" + name + ":" + value);
      hash = 31 * hash + name + value;
    }

    /** Making a message may change the state too. */
    Ping ping(int name) {
      stir(name, -1);
      return new Ping(pick(name, 100));
    }

    int pick(int salt, int choices) {
      return (int) ((hash + salt) * 0x9e3779b97f4a7c15L >>> 40) % choices;
    }
  }

  private static Procedure<Node> arbitrary(SplittableRandom random, int depth) {
    int name = random.nextInt(1000);
    int k = random.nextInt(1, 4);
    if (depth == 0) {
      return switch (random.nextInt(5)) {
        case 0 -> compute(node -> node.stir(name, 0));
        case 2 ->
            Procedure.<Node>transmit(node -> node.ping(name))
                .diluted(7, node -> node.pick(name, 7));
        case 1 -> silence(2 * k - 2);
        default ->
            Procedure.follow(
                5,
                (node, from) -> from + Math.floorMod(node.pick(name, 9) - from, 9),
                node -> node.id % 2 == 0 ? new Ping(name) : new Pong(name));
      };
    }
    Procedure<Node> body = arbitrary(random, depth - 1);
    Procedure<Node> other = arbitrary(random, random.nextInt(depth));
    return switch (random.nextInt(11)) {
      case 0 -> sequence(body, silence(1), other).repeated(k);
      case 1 -> body.onlyWhile(node -> node.pick(name, k + 1) != 0);
      case 2 ->
          body.onHearing(
              Ping.class,
              (node, sender, ping) -> node.pick(ping.value, k) == 0,
              (node, sender, ping) -> node.stir(name, sender.id()));
      case 3, 4 ->
          body.onHearing(
              node -> node.pick(name, k) == 0,
              Message.class,
              (node, sender, message) -> sender.id() % 3 > 0,
              (node, sender, message) -> node.stir(name, sender.id()));
      case 5 -> body.diluted(k, node -> node.pick(name, k));
      case 6 -> body.inTurns(k, node -> node.pick(name, k));
      case 7 ->
          interleave(
              sequence(body, silence(other.length())), sequence(silence(body.length()), other));
      case 8 -> body.<Node>on(node -> node).named("part");
      default -> sequence(other, body);
    };
  }

  /** Hides that a station runs a procedure, and searches the procedure anew for each message. */
  private record Unaided(Procedure<Node> procedure, Node node) implements Protocol {
    @Override
    public long nextAction(long from) {
      return procedure.runOn(node).nextAction(from);
    }

    @Override
    public Message act(long round) {
      return procedure.runOn(node).act(round);
    }

    @Override
    public void hear(long round, Station sender, Message message) {
      Hearing<Node> hearing = round > procedure.length() ? null : procedure.hearingAt(round - 1);
      if (hearing != null) {
        hearing.hear(node, sender, message);
      }
    }
  }

  private static List<String> run(Network network, BiFunction<Long, Node, Protocol> station) {
    List<String> log = new ArrayList<>();
    AdHocAlgorithm algorithm =
        new AdHocAlgorithm() {
          @Override
          public String name() {
            return "arbitrary";
          }

          @Override
          public Plan<StationContext> plan(Knowledge knowledge) {
            return context ->
                station.apply(context.self().id(), new Node(log, context.self().id()));
          }
        };
    log.add(
        Simulator.standard()
            .run(Scenario.of(network, algorithm).withUntil(Until.QUIET))
            .fingerprint());
    return log;
  }

  private static Procedure<Node> afterWaking(Procedure<Node> body) {
    return sequence(
        Procedure.<Node>transmit(node -> Message.PLAIN).onlyWhile(node -> node.id == 1), body);
  }

  @Test
  void aRunIsTheSameAsIfEveryStationHeardEveryMessage() {
    int entries = 0;
    List<Network> networks =
        List.of(
            Network.of(Uniform.generate(12, 8, 1), Physics.DEFAULT),
            Network.of(Uniform.generate(150, 100, 1), Physics.DEFAULT));
    for (int seed = 0; seed < 600; seed++) {
      Network network = networks.get(seed % 20 == 0 ? 1 : 0);
      SplittableRandom random = new SplittableRandom(seed);
      Procedure<Node> usual = afterWaking(arbitrary(random, 2 + seed % 6));
      Procedure<Node> rare = seed % 7 == 0 ? afterWaking(arbitrary(random, 4)) : usual;
      List<String> expected = run(network, (id, node) -> new Unaided(id == 9 ? rare : usual, node));
      assertThat(run(network, (id, node) -> (id == 9 ? rare : usual).runOn(node)))
          .as("seed %d", seed)
          .isEqualTo(expected);
      entries += expected.size();
    }
    assertThat(entries).isGreaterThan(20_000);
  }

  @Test
  void noConditionIsAskedBeforeTheStepThatPreparesIt() {
    Procedure<Node> listening =
        Procedure.<Node>silence(2)
            .onHearing(
                Message.class, (node, sender, message) -> true, (node, sender, message) -> {});
    Procedure<Node> program =
        sequence(
            Procedure.<Node>transmit(node -> Message.PLAIN)
                .repeated(3)
                .onlyWhile(node -> node.id == 1)
                .onHearing(
                    node -> false,
                    Message.class,
                    (node, sender, message) -> true,
                    (node, sender, message) -> {}),
            compute(node -> node.prepared = true),
            listening.onlyWhile(node -> node.prepared || node.log.add("too early")));
    Network network = Network.of(Uniform.generate(12, 8, 1), Physics.DEFAULT);
    assertThat(run(network, (id, node) -> program.runOn(node))).doesNotContain("too early");
  }
}
