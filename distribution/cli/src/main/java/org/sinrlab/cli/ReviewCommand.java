package org.sinrlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.algorithm.Model;
import org.sinrlab.engine.plugin.Formula;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.lowerbounds.falsify.Evidence;
import org.sinrlab.lowerbounds.falsify.Falsifier;
import org.sinrlab.runs.Run;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "review",
    description = "Attack each clause of an algorithm's theorem, as a referee would.",
    footer = {
      "  sinr review --algorithm mine --plugins Mine.java",
      "  sinr review --algorithm box-tdma --order 'D*log(n)' --output box-tdma-review",
      "  sinr review --algorithm decay --tolerance '1/n^2' --all-problems"
    })
final class ReviewCommand extends SearchCommand {
  private static final Formula HIGH_PROBABILITY = Formula.parse("1/n");

  @Option(
      names = "--order",
      paramLabel = "FORMULA",
      order = 42,
      description = "The claimed order of the rounds, in n, N, D, Delta and g, such as 'D*log(n)'.")
  private @Nullable String order;

  @Option(
      names = "--output",
      paramLabel = "DIR",
      order = 50,
      description =
          "Write the page and the networks here (default: a new folder named after the algorithm).")
  private @Nullable Path output;

  @Override
  int execute(RunSpec spec, RunBuilder builder) throws IOException {
    Optional<Formula> claimedOrder = Optional.ofNullable(order).map(Formula::parse);
    List<Run> templates = templates(spec, builder);
    if (output != null) {
      files().writes(OutputFile.folder(output).resolve(ReviewPage.NAME), "--output");
    } else {
      OutputFile.requireWritable(freeName(ReviewPage.NAME, ""));
    }
    reportOptions.check(files());
    try (GracefulStop stop = new GracefulStop()) {
      List<Review> reviews = new ArrayList<>();
      for (int k = 0; k < templates.size() && reviews.stream().allMatch(Review::isFinished); k++) {
        reviews.add(review(templates.get(k), claimedOrder));
      }
      stop.finishUndisturbed();
      String name = templates.get(0).scenario().algorithm().name();
      Path folder = output == null ? OutputFile.folder(freeName(name + "-review", "")) : output;
      List<Objection> objections = new ArrayList<>();
      reviews.forEach(review -> objections.addAll(save(review, folder, builder)));
      ReviewReport report =
          new ReviewReport(
              reviews, objections, leftOut(templates.get(0)), folder.resolve(ReviewPage.NAME));
      ReviewPage.write(report, commandLine() + "; " + program());
      objections.stream()
          .filter(each -> each.replay().isPresent())
          .findFirst()
          .ifPresent(
              first ->
                  first
                      .saved()
                      .draw(
                          first.replay().get(),
                          reportOptions,
                          first.evidence().station(),
                          0,
                          report.text()));
      Map<String, @Nullable Object> fields = report.fields();
      fields.put("program", program());
      print(fields, report::text);
      out().flush();
      return objections.isEmpty() ? Main.DONE : Main.FAILED;
    }
  }

  private Review review(Run template, Optional<Formula> claimedOrder) {
    try (StatusLine status =
        statusLine("checking the model's rules; if a plugin hangs, --timeout ends that")) {
      Scenario scenario = template.scenario();
      Falsifier falsifier =
          falsifier(template, status)
              .withClaimedPhysics(givenPhysics(template.spec()))
              .withEveryPhysicsAndSetting()
              .withScaling(claimedOrder);
      if (tolerance == null && scenario.algorithm().failureChance(scenario.problem()).isEmpty()) {
        falsifier = falsifier.withTolerance(HIGH_PROBABILITY);
      }
      RuleChecks rules = RuleChecks.of(template, falsifier.scenario());
      // Memory that stations share may be shared by runs too, and those must then not overlap.
      falsifier = rules.breach().isPresent() ? falsifier.withThreads(1) : falsifier;
      return new Review(template, claimedOrder, rules, falsifier.investigate());
    }
  }

  private List<Objection> save(Review review, Path folder, RunBuilder builder) {
    List<Objection> objections = new ArrayList<>();
    Set<String> names = new HashSet<>();
    RunSpec spec = review.template().spec().with("check", true);
    for (Evidence evidence : review.evidence()) {
      String stem = (review.problem() + "-" + evidence.kind()).replaceAll("[^\\w.-]", "_");
      Path file =
          folder.resolve(stem + (names.add(stem) ? "" : "-" + (objections.size() + 1)) + ".csv");
      files().writes(file, "--output");
      SavedRun saved =
          new SavedRun(spec, evidence.scenario(), evidence.options(), file, builder, this);
      Optional<SavedRun.Replay> replay =
          evidence.kind().equals(Review.TIMEOUT)
                  || (evidence.kind().equals(Evidence.GROWTH)
                      && !reportOptions.recording(evidence.scenario().network()).isPresent())
              ? Optional.empty()
              : Optional.of(saved.replay(evidence.station()));
      objections.add(new Objection(review, evidence, saved, replay));
    }
    return objections;
  }

  /** Returns what is claimed and was not reviewed, each with the option that reviews it. */
  private Map<String, String> leftOut(Run first) {
    Map<String, String> left = new LinkedHashMap<>();
    problemsLeftOut(first).forEach(problem -> left.put(problem, "--all-problems"));
    if (first.simulator().channel().isStandardSinr()
        && first.scenario().algorithm().models().contains(Model.STRONG_LINKS)) {
      left.put(STRONG_LINKS, "--strong-links DELTA");
    }
    return left;
  }
}
