package org.sinrlab.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.plugin.Catalog;
import org.sinrlab.engine.support.Names;
import org.sinrlab.experiments.internal.paper.Assessment;
import org.sinrlab.experiments.internal.paper.Experiment;
import org.sinrlab.experiments.internal.paper.PaperExperiments;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.model.InputException;
import org.sinrlab.reports.Figure;
import org.sinrlab.reports.Pages;
import org.sinrlab.reports.support.Fonts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs the paper's results as experiments, each a {@link Sweep} in a folder of its own, and judges
 * them.
 */
public final class Reproduction {
  private static final Logger LOG = LoggerFactory.getLogger(Reproduction.class);

  private static final List<String> PREFACE =
      List.of(
          "Jurdzinski, Kowalski and Stachowiak: Distributed Deterministic Broadcasting in Wireless Networks of Weak Devices under the SINR Model.",
          "A claim on an order of growth is judged by the rounds divided by its formula, which is computed from the network alone. That ratio must not rise much under an upper bound, nor fall much under a lower one. A measurement has no rule, and is not counted as a verdict.",
          "Here n is the number of stations, N the largest possible ID, D the most hops from the source, Δ the most neighbours of a station, and g the range over the least distance. Bars are 95% intervals where seeds vary. Unless a plan says otherwise, α = 3, β = 1, ε = 0.5 and the constants are the tight ones.");

  /** Offers the built-in plugins, and the added algorithms whose names are free. */
  private final ClassLoader loader;

  /** Offers the added algorithms that hide built-in ones. */
  private final ClassLoader namesakes;

  private final List<Experiment> experiments;
  private int threads = Runtime.getRuntime().availableProcessors();

  /**
   * What an experiment showed.
   *
   * @param name the experiment, and its folder
   * @param holds whether the data bear the claim out; for a {@linkplain #isMeasurement
   *     measurement}, whether every run completed within its bounds
   * @param verdict the grounds
   */
  public record Finding(String name, boolean holds, String verdict) {}

  /**
   * Chooses the experiments. They run the built-in plugins, whatever else the loader offers.
   *
   * @param full whether to use the larger networks
   * @param only the names of those to run, or none for all
   * @param algorithms more algorithms to set against the baselines
   */
  public Reproduction(
      ClassLoader loader, boolean full, List<String> only, List<String> algorithms) {
    Catalog<Algorithm> offered = Plugins.discover(loader).algorithms();
    List<String> taken =
        Plugins.discover(new BuiltInPlugins(loader, List.of())).algorithms().all().stream()
            .map(Algorithm::name)
            .toList();
    List<Algorithm> added = new ArrayList<>();
    List<Algorithm> hiding = new ArrayList<>();
    for (String name : algorithms) {
      Algorithm algorithm = offered.get(name);
      (taken.contains(name) && !Catalog.isBuiltIn(algorithm.getClass()) ? hiding : added)
          .add(algorithm);
    }
    this.loader = new BuiltInPlugins(loader, added);
    this.namesakes = new BuiltInPlugins(loader, hiding);
    List<Experiment> all =
        PaperExperiments.all(
            full,
            Plugins.discover(this.loader),
            added.stream().map(Algorithm::name).toList(),
            hiding.stream().map(Algorithm::name).toList());
    List<String> names = all.stream().map(experiment -> experiment.heading().name()).toList();
    for (String name : only) {
      if (!names.contains(name)) {
        throw new InputException("unknown experiment '" + name + "'" + Names.hint(name, names));
      }
    }
    experiments =
        all.stream()
            .filter(experiment -> only.isEmpty() || only.contains(experiment.heading().name()))
            .toList();
  }

  /** Sets the number of threads; by default there is one for each core. */
  public Reproduction threads(int count) {
    threads = count;
    return this;
  }

  /** Tells whether a finding is from an experiment without a rule, and so is no verdict. */
  public boolean isMeasurement(Finding finding) {
    return experiments.stream()
        .map(Experiment::heading)
        .anyMatch(heading -> heading.isMeasurement() && heading.name().equals(finding.name()));
  }

  /**
   * Does the missing runs, and writes each experiment's data and figures, and {@code report.html}.
   */
  public List<Finding> run(Path folder, Consumer<String> progress) {
    List<Finding> findings = new ArrayList<>();
    List<Pages.Section> sections = new ArrayList<>();
    boolean draws = Fonts.areInstalled();
    if (!draws) {
      LOG.warn(Fonts.MISSING);
    }
    for (Experiment experiment : experiments) {
      Experiment.Heading heading = experiment.heading();
      progress.accept(
          "experiment "
              + (findings.size() + 1)
              + " of "
              + experiments.size()
              + ": "
              + heading.name());
      Path own = folder.resolve(heading.name());
      Assessment assessment = experiment.run(own, this::sweep);
      findings.add(new Finding(heading.name(), assessment.holds(), assessment.text()));
      sections.add(section(heading, assessment, draws ? saveFigures(assessment, own) : List.of()));
    }
    sections.add(
        0, new Pages.Section(tally(findings), PREFACE, "", true, List.of(), List.of(), ""));
    Pages.results("The paper, reproduced", sections, folder.resolve("report.html"));
    return findings;
  }

  private List<Row> sweep(Path plan, Path folder) {
    ClassLoader plugins = folder.endsWith(PaperExperiments.NAMESAKES) ? namesakes : loader;
    return new Sweep(SweepPlan.read(plan, plugins, LOG::warn))
        .threads(threads)
        .run(folder, false)
        .rows()
        .toList();
  }

  private static List<Figure> saveFigures(Assessment assessment, Path folder) {
    List<Figure> figures = new ArrayList<>();
    assessment
        .plots()
        .forEach(
            (name, plot) ->
                plot.figure()
                    .ifPresent(
                        figure -> {
                          figure.save(folder, name);
                          figure.savePdf(folder.resolve(name + ".pdf"));
                          figures.add(figure);
                        }));
    return figures;
  }

  /** A measurement is shown as plain text, unless one of its runs was unsound. */
  private static Pages.Section section(
      Experiment.Heading heading, Assessment assessment, List<Figure> figures) {
    boolean judged = !heading.isMeasurement() || !assessment.holds();
    return new Pages.Section(
        heading.title() + (heading.isMeasurement() ? " (a measurement)" : ""),
        judged ? List.of(heading.claim()) : List.of(heading.claim(), assessment.text()),
        judged ? assessment.text() : "",
        assessment.holds(),
        figures,
        assessment.table(),
        heading.name() + "/results.csv");
  }

  private String tally(List<Finding> findings) {
    List<Finding> verdicts = findings.stream().filter(each -> !isMeasurement(each)).toList();
    long holding = verdicts.stream().filter(Finding::holds).count();
    boolean unsound = findings.stream().anyMatch(each -> isMeasurement(each) && !each.holds());
    return (verdicts.isEmpty()
            ? "Measurements only"
            : holding + " of " + verdicts.size() + " verdicts hold")
        + (unsound ? ", and a measurement has a run that failed" : "");
  }
}
