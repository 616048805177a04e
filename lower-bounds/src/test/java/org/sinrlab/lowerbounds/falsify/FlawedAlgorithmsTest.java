package org.sinrlab.lowerbounds.falsify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.problem.Broadcast;
import org.sinrlab.engine.problem.Colouring;
import org.sinrlab.engine.problem.Contention;
import org.sinrlab.engine.problem.LocalBroadcast;
import org.sinrlab.engine.problem.MultiBroadcast;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;

/** The search refutes each flawed timetable , and not the right one. */
class FlawedAlgorithmsTest {
  static Falsifier against(Algorithm algorithm) {
    return Falsifier.of(Simulator.standard(), Scenario.of(ONE, algorithm));
  }

  static final Network ONE =
      Network.of(Deployment.of(List.of(new Station(1, 0, 0))), Physics.DEFAULT);

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"NONE", "TRIES_TWENTY_RANDOM_ROUNDS"})
  @Tag("scale")
  void aShortSearchRefutes(Flaw flaw) {
    assertRefuted(flaw, against(new Timetable(flaw)).withBudget(400).refute());
  }

  @Tag("scale")
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
  void theDefaultSearchRefutes(Flaw flaw) {
    assertRefuted(flaw, against(new Timetable(flaw)).refute());
  }

  /** The network is small, and fails when it is run again. */
  private static void assertRefuted(Flaw flaw, Finding finding) {

    Failure failure = finding.failure().orElseThrow();
    Scenario found = finding.scenario().orElseThrow();
    assertThat(failure.kind()).isEqualTo(flaw.kind);
    assertThat(found.network().size())
        .isLessThanOrEqualTo(flaw == Flaw.HAS_ROOM_FOR_TWELVE_A_BOX ? 13 : 12);
    assertThat(found.network().reachable()).isEqualTo(found.network().size());
    assertThat(found.hasUsualWake()).isEqualTo(flaw != Flaw.COUNTS_ROUNDS_FROM_ITS_OWN_START);
    assertThat(failure.station().isPresent()).isEqualTo(flaw != Flaw.CONTENDS_WITH_EIGHT_BITS);
    if (flaw.kind == Failure.Kind.CRASH) {
      assertThatThrownBy(() -> Simulator.standard().run(found))
          .isInstanceOf(ArithmeticException.class);
      assertThat(found.network().idSpace()).isEqualTo(1L << 31);
    } else {
      assertThat(Simulator.standard().run(found).isSuccess()).isFalse();
    }
  }

  static Stream<Problem> problems() {
    return Stream.of(
        new Broadcast(),
        new LocalBroadcast(),
        new Colouring(),
        new Contention(),
        new MultiBroadcast());
  }

  @ParameterizedTest
  @MethodSource("problems")
  @Tag("scale")
  void findsNothingAgainstTheRightOne(Problem problem) {
    Finding finding = against(new Timetable(Flaw.NONE, problem)).withBudget(300).refute();

    assertThat(finding.failure()).isEmpty();
    assertThat(finding.effort().runs()).isEqualTo(300);
    assertThat(finding.effort().refused() > 0).isEqualTo(problem instanceof Contention);
  }
}
