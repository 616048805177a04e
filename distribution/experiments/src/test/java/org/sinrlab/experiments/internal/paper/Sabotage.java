package org.sinrlab.experiments.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.sinrlab.experiments.internal.paper.SweepExperiment.Part;

/** Changes one thing in an experiment, and leaves its networks and its rule as they are. */
public final class Sabotage {
  private Sabotage() {}

  /** Returns the experiment with just one algorithm, which is judged as if it were another. */
  public static Experiment withAlgorithm(Experiment experiment, String real, String impostor) {
    SweepExperiment sweeps = withoutRace((SweepExperiment) experiment);
    assertThat(sweeps.parts().get(0).plan()).containsPattern("algorithm:.*" + real + "(?!-)");
    List<Part> parts =
        sweeps.parts().stream()
            .map(
                part ->
                    new Part(
                        part.folder(),
                        part.plan()
                            .replaceFirst("algorithm:.*", "algorithm: " + impostor)
                            .replace("knows: N, ", "")
                            .replace(
                                "\nset: {knows: N}",
                                real.equals("census-ubr") ? "" : "\nset: {knows: N}"),
                        part.files(),
                        part.series()))
            .toList();
    return new SweepExperiment(
        sweeps.heading(),
        parts,
        sweeps.axis(),
        sweeps.analysis() instanceof GrowthRule rule
            ? new GrowthRule(name -> rule.orders().apply(real))
            : sweeps.analysis());
  }

  private static SweepExperiment withoutRace(SweepExperiment sweeps) {
    return sweeps.analysis() instanceof GapRule gap
        ? new SweepExperiment(
            sweeps.heading(), sweeps.parts().subList(0, 1), sweeps.axis(), gap.growth())
        : sweeps;
  }

  /** Returns the experiment on the gap with a race on a narrower fan. */
  public static Experiment withRaceOfWidth(Experiment experiment, int width) {
    SweepExperiment sweeps = (SweepExperiment) experiment;
    Map<String, String> fan = ControlledNetworks.fansWithFarExits(1, IntStream.of(width));
    List<Part> parts =
        sweeps.parts().stream()
            .map(
                part ->
                    new Part(
                            part.folder(),
                            part.plan().replaceFirst("(?s)\nrange: 1.*", ""),
                            Map.of(),
                            part.series())
                        .on(fan))
            .toList();
    return new SweepExperiment(sweeps.heading(), parts, sweeps.axis(), sweeps.analysis());
  }

  /** Returns the experiment with an adversary that does as the control does, by other seeds. */
  public static Experiment withUselessAdversary(Experiment experiment) {
    SweepExperiment sweeps = (SweepExperiment) experiment;
    Part control = sweeps.parts().get(1);
    Part useless =
        new Part(
            "",
            control.plan().replaceFirst("seed:.*", "seed: 101..103"),
            control.files(),
            Curves::algorithm);
    return new SweepExperiment(
        sweeps.heading(), List.of(useless, control), sweeps.axis(), sweeps.analysis());
  }

  /** Returns how many runs an experiment has, and so checks its plans. */
  public static int size(Experiment experiment, ToIntFunction<String> runsOfPlan) {
    return experiment instanceof SweepExperiment sweeps
        ? sweeps.parts().stream()
            .mapToInt(
                part ->
                    part.files().isEmpty()
                        ? runsOfPlan.applyAsInt(part.plan())
                        : part.files().size())
            .sum()
        : 0;
  }
}
