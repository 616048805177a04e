package org.sinrlab.experiments.internal.paper;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sinrlab.experiments.internal.paper.Experiment.Heading;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.formats.support.OutputFile;

/**
 * An experiment that consists of sweeps. Every run with a guarantee must complete within its proved
 * bounds; only then is the experiment's own analysis applied.
 *
 * @param parts the first goes into the experiment's folder, and any other into a folder inside it
 * @param axis the one thing that varies
 */
record SweepExperiment(
    Heading heading, List<Part> parts, Axis axis, Function<Curves, Assessment> analysis)
    implements Experiment {
  /** Ends the name of a curve of the control. */
  static final String CONTROL = ", control";

  /**
   * One sweep.
   *
   * @param plan its YAML
   * @param files the text of the network files that the plan names
   * @param series the curve that a run belongs to
   */
  record Part(String folder, String plan, Map<String, String> files, Function<Row, String> series) {
    /** Returns the main sweep, with a curve for each algorithm. */
    static Part main(String plan) {
      return new Part("", plan, Map.of(), Curves::algorithm);
    }

    /** Returns the sweep on networks that hide nothing from the algorithm on purpose. */
    static Part control(String plan) {
      return new Part("control", plan, Map.of(), row -> Curves.algorithm(row) + CONTROL);
    }

    /** Returns the same sweep on these networks of range 1. */
    Part on(Map<String, String> networks) {
      String names = String.join(", ", networks.keySet());
      return new Part(folder, plan + "\nrange: 1\nnetwork: [" + names + "]", networks, series);
    }

    Part withSeries(Function<Row, String> other) {
      return new Part(folder, plan, files, other);
    }
  }

  @Override
  public Assessment run(Path folder, Sweeper sweeper) {
    Map<String, List<Row>> series = new LinkedHashMap<>();
    for (Part part : parts) {
      for (Row row : sweep(part, folder.resolve(part.folder), sweeper)) {
        series.computeIfAbsent(part.series.apply(row), name -> new ArrayList<>()).add(row);
      }
    }
    Curves curves = new Curves(heading.title(), axis, series);
    List<Row> guaranteed =
        curves.rows().filter(row -> !Curves.isOverridden(row) && !Curves.wasStopped(row)).toList();
    return guaranteed.stream()
        .filter(SweepExperiment::isUnsound)
        .findFirst()
        .map(row -> new Assessment(false, fault(row), curves.plotOfRounds()))
        .orElseGet(
            () ->
                analysis
                    .apply(curves)
                    .after(
                        Prose.format(
                            "All %d runs%s complete, and none breaks a proved bound.",
                            guaranteed.size(),
                            guaranteed.size() < curves.rows().count()
                                ? (curves.rows().anyMatch(Curves::wasStopped)
                                    ? " that were not stopped"
                                    : " without an override")
                                : "")));
  }

  /** A sweep keeps its own copies of the plan and the networks, so these need not last. */
  private static List<Row> sweep(Part part, Path folder, Sweeper sweeper) {
    try {
      Path inputs = Files.createTempDirectory("sinr-reproduce");
      try {
        for (Map.Entry<String, String> file : part.files.entrySet()) {
          Files.writeString(inputs.resolve(file.getKey()), file.getValue());
        }
        return sweeper.sweep(
            Files.writeString(inputs.resolve("plan.yaml"), part.plan + "\n"), folder);
      } finally {
        MoreFiles.deleteRecursively(inputs, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException e) {
      throw OutputFile.failure(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  private static boolean isUnsound(Row row) {
    return !row.status().equals(Row.COMPLETE)
        || row.rounds() > row.number("bound")
        || row.rounds() < row.number("lowerBound");
  }

  private static String fault(Row row) {
    return Prose.format(
            "This run %s: %s\n%s",
            row.status().equals(Row.COMPLETE) ? "broke a bound" : "ended as " + row.status(),
            row.spec().command(List.of()),
            row.fields().path("error").asText(""))
        .strip();
  }
}
