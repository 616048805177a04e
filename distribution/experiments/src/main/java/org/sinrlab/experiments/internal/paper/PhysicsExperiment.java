package org.sinrlab.experiments.internal.paper;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Catalog;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.experiments.internal.paper.Experiment.Heading;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.reports.Plot;

/** Compares how often the channels deliver a message with closed forms that others have derived. */
final class PhysicsExperiment implements Experiment {
  /** How many standard errors a frequency may be from its probability. */
  private static final double TOLERANCE = 4;

  private static final List<Double> BETAS = List.of(1.0, 2.0, 4.0, 8.0);

  /** The listeners of a Poisson field of density 1 form a square grid, well inside it. */
  private static final int LISTENERS_A_SIDE = 100;

  private static final double LISTENER_SPACING = 3;
  private static final double FIELD_MARGIN = 40;

  private static final int FADING_ROUNDS = 40_000;
  private static final double LINK = 0.7;
  private static final List<Point> INTERFERERS =
      List.of(new Point(0, 0.9), new Point(-1.3, 0), new Point(1.2, -1.6));

  private final Catalog<ChannelProvider> channels;

  /** How often a message got through, beside the probability that the formula gives. */
  private record Sample(String model, Physics physics, int trials, int successes, double expected) {
    double frequency() {
      return (double) successes / trials;
    }

    double standardError() {
      return Math.sqrt(expected * (1 - expected) / trials);
    }

    double deviation() {
      return Math.abs(frequency() - expected) / standardError();
    }

    String series() {
      return model + ", α = " + Numbers.brief(physics.alpha());
    }

    List<String> cells() {
      return List.of(
          model,
          Numbers.brief(physics.alpha()),
          Numbers.brief(physics.beta()),
          Integer.toString(trials),
          Prose.format("%.4f", frequency()),
          Prose.format("%.4f", expected),
          Prose.format("%.1f", deviation()));
    }
  }

  PhysicsExperiment(Catalog<ChannelProvider> channels) {
    this.channels = channels;
  }

  @Override
  public Heading heading() {
    return Heading.claim(
        "physics",
        "The channels against closed forms",
        "In a Poisson field of senders without noise, a listener decodes someone with probability β^−δ · sin(πδ)/(πδ), where δ = 2/α (Keeler, Błaszczyszyn and Karray). Under Rayleigh fading, a link of length ℓ with interferers at distances dᵢ succeeds with probability exp(−(ℓ/R)^α) · Π 1/(1 + β(ℓ/dᵢ)^α), as ε goes to 0.");
  }

  @Override
  public Assessment run(Path folder, Sweeper sweeper) {
    Deployment field = poissonField();
    List<Sample> samples = new ArrayList<>();
    for (double alpha : List.of(4.0, 6.0)) {
      // So long a range leaves no noise to speak of.
      BETAS.forEach(
          beta ->
              samples.add(listen(channels.get("sinr"), field, new Physics(alpha, beta, 1, 1e6))));
    }
    BETAS.forEach(
        beta -> samples.add(fade(channels.get("sinr-fading"), new Physics(3, beta, 1e-9, 1))));

    Plot plot = new Plot(heading().title(), "β", "probability of a reception");
    List<List<String>> table = new ArrayList<>();
    table.add(
        List.of("model", "alpha", "beta", "trials", "frequency", "formula", "standardErrors"));
    for (Sample sample : samples) {
      double beta = sample.physics.beta();
      double y = sample.frequency();
      double half = 1.96 * sample.standardError();
      plot.measured(sample.series(), beta, y, y - half, y + half);
      plot.bound(sample.series(), sample.series() + ", formula", beta, sample.expected);
      table.add(sample.cells());
    }
    OutputFile.writeCsv(OutputFile.folder(folder).resolve("results.csv"), table.stream());
    Sample worst = Collections.max(samples, Comparator.comparingDouble(Sample::deviation));
    return new Assessment(
        worst.deviation() <= TOLERANCE,
        Prose.format(
            "Of %d frequencies, the farthest from its formula is %.4f against %.4f (%s, β = %.0f). That is %.1f standard errors, and the limit is %.0f.",
            samples.size(),
            worst.frequency(),
            worst.expected,
            worst.series(),
            worst.physics.beta(),
            worst.deviation(),
            TOLERANCE),
        Map.of(Assessment.FIGURE, plot),
        table);
  }

  /** Returns the listeners, followed by the senders. */
  private static Deployment poissonField() {
    List<Point> points = new ArrayList<>();
    for (int row = 0; row < LISTENERS_A_SIDE; row++) {
      for (int column = 0; column < LISTENERS_A_SIDE; column++) {
        points.add(new Point(LISTENER_SPACING * column, LISTENER_SPACING * row));
      }
    }
    double side = LISTENER_SPACING * LISTENERS_A_SIDE + 2 * FIELD_MARGIN;
    SplittableRandom random = new SplittableRandom(1);
    for (int sender = 0; sender < side * side; sender++) {
      points.add(
          new Point(
              side * random.nextDouble() - FIELD_MARGIN,
              side * random.nextDouble() - FIELD_MARGIN));
    }
    return numbered(points);
  }

  private static Sample listen(ChannelProvider provider, Deployment field, Physics physics) {
    int listeners = LISTENERS_A_SIDE * LISTENERS_A_SIDE;
    int[] senders = IntStream.range(listeners, field.size()).toArray();
    int heard = open(provider, field, physics).deliver(1, senders).size();
    double delta = 2 / physics.alpha();
    double expected =
        Math.pow(physics.beta(), -delta) * Math.sin(Math.PI * delta) / (Math.PI * delta);
    return new Sample("Poisson field", physics, listeners, heard, expected);
  }

  private static Sample fade(ChannelProvider provider, Physics physics) {
    Point listener = new Point(0, 0);
    List<Point> points = new ArrayList<>(List.of(listener, new Point(LINK, 0)));
    points.addAll(INTERFERERS);
    Channel channel = open(provider, numbered(points), physics);
    int[] senders = IntStream.range(1, points.size()).toArray();
    Receptions success = new Receptions.Builder().add(0, 1).build();
    int successes = 0;
    for (int round = 1; round <= FADING_ROUNDS; round++) {
      successes += channel.deliver(round, senders).equals(success) ? 1 : 0;
    }
    double expected = Math.exp(-Math.pow(LINK, physics.alpha()));
    for (Point other : INTERFERERS) {
      expected /= 1 + physics.beta() * Math.pow(LINK / listener.distanceTo(other), physics.alpha());
    }
    return new Sample("Rayleigh fading", physics, FADING_ROUNDS, successes, expected);
  }

  private static Channel open(ChannelProvider provider, Deployment stations, Physics physics) {
    return provider.open(Network.of(stations, physics), Arguments.parse(Map.of(), provider), 1);
  }

  private static Deployment numbered(List<Point> points) {
    return Deployment.of(
        IntStream.range(0, points.size())
            .mapToObj(k -> new Station(k + 1L, points.get(k)))
            .toList());
  }
}
