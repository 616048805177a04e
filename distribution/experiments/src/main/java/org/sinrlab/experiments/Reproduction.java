package org.sinrlab.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.support.Names;
import org.sinrlab.experiments.internal.paper.Experiment;
import org.sinrlab.experiments.internal.paper.PaperExperiments;
import org.sinrlab.experiments.internal.paper.Verdicts;
import org.sinrlab.model.InputException;
import org.sinrlab.reports.Figure;
import org.sinrlab.reports.Pages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs the paper's results as experiments, each a {@link Sweep} in a folder of its own, and judges
 * them.
 */
public final class Reproduction {
  private static final Logger LOG = LoggerFactory.getLogger(Reproduction.class);

  private final ClassLoader loader;
  private final List<Experiment> experiments;
  private int threads = Runtime.getRuntime().availableProcessors();

  /**
   * What an experiment showed.
   *
   * @param name the experiment, and its folder
   * @param holds whether the data bear the claim out
   * @param verdict the grounds
   */
  public record Finding(String name, boolean holds, String verdict) {}

  /**
   * Chooses the experiments.
   *
   * @param full whether to use the larger networks
   * @param only the names of those to run, or none for all
   * @param algorithms more algorithms to set against the baselines
   */
  public Reproduction(
      ClassLoader loader, boolean full, List<String> only, List<String> algorithms) {
    this.loader = loader;
    algorithms.forEach(Plugins.discover(loader).algorithms()::get);
    List<Experiment> all = PaperExperiments.all(full, algorithms);
    List<String> names = all.stream().map(Experiment::name).toList();
    for (String name : only) {
      if (!names.contains(name)) {
        throw new InputException("unknown experiment '" + name + "'" + Names.hint(name, names));
      }
    }
    experiments =
        all.stream()
            .filter(experiment -> only.isEmpty() || only.contains(experiment.name()))
            .toList();
  }

  /** Sets the number of threads; by default there is one for each core. */
  public Reproduction threads(int count) {
    threads = count;
    return this;
  }

  /**
   * Does the missing runs, and writes each experiment's data and figure, and {@code report.html}.
   */
  public List<Finding> run(Path folder, Consumer<String> progress) {
    List<Finding> findings = new ArrayList<>();
    List<Pages.Section> sections = new ArrayList<>();
    for (Experiment experiment : experiments) {
      SweepPlan plan = SweepPlan.parse(experiment.plan() + "\n", loader, LOG::warn);
      progress.accept(
          "experiment "
              + (findings.size() + 1)
              + " of "
              + experiments.size()
              + ": "
              + experiment.name()
              + ", "
              + plan.size()
              + " runs");
      Experiment.Measured data =
          new Experiment.Measured(
              experiment,
              new Sweep(plan)
                  .threads(threads)
                  .run(folder.resolve(experiment.name()), false)
                  .rows()
                  .toList());
      Experiment.Verdict verdict = Verdicts.judge(data);
      List<Figure> figures = data.plot().figure().stream().toList();
      figures.forEach(figure -> figure.save(folder.resolve(experiment.name()), "figure"));
      findings.add(new Finding(experiment.name(), verdict.holds(), verdict.text()));
      sections.add(
          new Pages.Section(
              experiment.title(),
              List.of(experiment.claim()),
              verdict.text(),
              verdict.holds(),
              figures,
              List.of(),
              experiment.name() + "/results.csv"));
    }
    String source =
        "Jurdzinski, Kowalski and Stachowiak: Distributed Deterministic Broadcasting in Wireless Networks of Weak Devices under the SINR Model.";
    String method =
        "Solid lines are measured, with 95% intervals where seeds vary. Dashed lines are the bounds that the proofs give for the same networks and constants. Unless a plan says otherwise, α = 3, β = 1, ε = 0.5 and the constants are the tight ones.";
    sections.add(
        0,
        new Pages.Section(
            findings.stream().filter(Finding::holds).count()
                + " of "
                + findings.size()
                + " verdicts hold",
            List.of(source, method),
            "",
            true,
            List.of(),
            List.of(),
            ""));
    Pages.results("The paper, reproduced", sections, folder.resolve("report.html"));
    return findings;
  }
}
