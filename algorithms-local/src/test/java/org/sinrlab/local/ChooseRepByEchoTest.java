package org.sinrlab.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinrlab.engine.Check;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.procedure.Procedure;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;

class ChooseRepByEchoTest {
  private static final double TINY = 0x1p-300;

  /** Small groups, in units of their size. The first station is the judge. */
  static Stream<double[]> shapes() {
    return Stream.of(
        new double[] {0, 0},
        new double[] {0, 0, 1, 0},
        new double[] {0, 0, 1, 0, 0, 1},
        new double[] {0, 0, 5, 0, 3, 4, 0, 5, -4, 3, -5, 0, 0, -5},
        new double[] {0, 0, 1, 0, 2, 0, 0, 1, 1, 1, 2, 1, 0, 2, 2, 2},
        new double[] {0, 0, 0.01, 0, 4, 0, 0, 0.5, 2, 0, 0, 4});
  }

  /**
   * Runs copies of a group at once, after a first round in which the source wakes them all. In copy
   * c, station k is eligible if bit k of subset + c is set.
   */
  private static Result run(
      double[] shape, double scale, double gap, int copies, int subset, Map<Station, Echo> echoes) {
    int size = shape.length / 2;
    List<Station> stations = new ArrayList<>();
    for (int k = 0; k < copies * size; k++) {
      stations.add(
          new Station(
              k + 1,
              scale * (shape[2 * (k % size)] + gap * (k / size)),
              scale * shape[2 * (k % size) + 1]));
    }
    Procedure<Station> choice =
        new ChooseRepByEcho(size)
            .among(
                self -> ((subset + (self.id() - 1) / size) >> (self.id() - 1) % size & 1) == 1,
                echoes::get);
    Procedure<Station> program =
        Procedure.sequence(
            Procedure.<Station>transmit(self -> Message.PLAIN).onlyWhile(self -> self.id() == 1),
            choice);
    return Parts.runAlone(
        Network.of(Deployment.of(stations), Physics.DEFAULT),
        List.of(ChooseRepByEcho.agreement()),
        context -> {
          int first = (int) (context.self().id() - 1) / size * size;
          echoes.put(context.self(), new Echo(context, stations.subList(first, first + size)));
          return program.runOn(context.self());
        });
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("shapes")
  void everySubsetGetsAnAgreedRepresentativeAloneAndAmongOtherSquares(double[] shape) {
    int size = shape.length / 2;
    for (double scale : new double[] {TINY, 0x1p-12}) {
      for (int copies : new int[] {1, 4}) {
        for (int subset = 0; subset < 1 << size; subset++) {
          Map<Station, Echo> echoes = new HashMap<>();
          assertThat(run(shape, scale, 500, copies, subset, echoes).checks())
              .containsExactly(new Check("Echo's agreement", copies, null));
          for (Map.Entry<Station, Echo> entry : echoes.entrySet()) {
            long copy = (entry.getKey().id() - 1) / size;
            long bits = (subset + copy) % (1 << size);
            Optional<Station> chosen = entry.getValue().representative();
            assertThat(chosen.isPresent()).isEqualTo(bits != 0);
            chosen.ifPresent(
                station -> assertThat(bits >> (station.id() - 1 - copy * size) & 1).isOne());
          }
          assertThat(echoes).hasSize(copies * size);
        }
      }
    }
  }

  @Test
  void theCheckFailsWhenSquaresAreTooClose() {
    assertThat(
            run(new double[] {0, 0, 1, 0, 2, 0}, TINY, 3, 2, 1, new HashMap<>())
                .checks()
                .get(0)
                .failure())
        .contains("did not agree");
  }
}
