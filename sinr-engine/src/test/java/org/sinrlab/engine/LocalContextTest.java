package org.sinrlab.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Fixtures.Once;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.problem.Wake;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;
import org.sinrlab.model.family.Uniform;
import org.sinrlab.model.grid.Box;

class LocalContextTest {
  private static List<LocalContext> contextsOf(Network network) {
    List<LocalContext> contexts = new ArrayList<>();
    LocalAlgorithm collecting =
        new LocalAlgorithm() {
          @Override
          public String name() {
            return "collecting";
          }

          @Override
          public Plan<LocalContext> plan(Knowledge knowledge) {
            return context -> {
              contexts.add(context);
              return new Once(1, Message.PLAIN);
            };
          }
        };
    Simulator.standard().run(Scenario.of(network, collecting).withWake(Wake.ALL));
    return contexts;
  }

  @Test
  void theNeighborsInABoxAreThoseOfTheWholeListThatLieThere() {
    List<LocalContext> contexts =
        contextsOf(Network.of(Uniform.generate(100, 12, 1), Physics.DEFAULT));
    assertThat(contexts).hasSize(100);
    for (LocalContext context : contexts) {
      Box own = context.grid().box(context.self().position());
      for (int k = 0; k < 49; k++) {
        Box box = new Box(own.column() + k / 7 - 3, own.row() + k % 7 - 3);
        List<Station> expected =
            context.neighbors().stream()
                .filter(other -> context.grid().box(other.position()).equals(box))
                .toList();
        assertThat(context.neighborsIn(box)).containsExactlyElementsOf(expected);
        assertThat(context.hasNeighborIn(box)).isEqualTo(!expected.isEmpty());
      }
    }
  }
}
