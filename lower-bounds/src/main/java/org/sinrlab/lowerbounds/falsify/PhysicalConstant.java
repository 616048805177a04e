package org.sinrlab.lowerbounds.falsify;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinrlab.engine.Scenario;
import org.sinrlab.model.Physics;

/**
 * α, β or ε. Each takes a few round values, which reach into the corners of the model.
 *
 * @param values the plainest first
 * @param strongLinks δ, if that is held, so that ε follows from α
 */
record PhysicalConstant(String key, List<String> values, OptionalDouble strongLinks)
    implements Dimension {
  private static final String ALPHA = "alpha";
  private static final String BETA = "beta";
  private static final String EPSILON = "epsilon";

  /** Returns the three, or with strong links α and β. */
  static Stream<PhysicalConstant> all(Falsifier settings) {
    return Stream.of(
            ALPHA + " 3 4 2.5 5 6 2.2 8 2.1 2.05 2.01",
            BETA + " 1 1.5 2 4 10 30 100",
            EPSILON + " 0.5 1 0.25 2 0.1 10 0.03 0.01 0.001")
        .limit(settings.strongLinks.isPresent() ? 2 : 3)
        .map(line -> List.of(line.split(" ")))
        .map(
            words ->
                new PhysicalConstant(
                    words.get(0), words.subList(1, words.size()), settings.strongLinks));
  }

  /** Returns those that the user has left open, and of which the claim allows another value. */
  static List<PhysicalConstant> of(Falsifier settings) {
    List<Physics> claimed = claimed(settings).toList();
    return open(settings)
        .filter(each -> claimed.stream().mapToDouble(each::read).distinct().count() > 1)
        .map(each -> each.within(claimed))
        .toList();
  }

  /** Returns every physics within reach for which the algorithm is claimed, the plainest first. */
  static Stream<Physics> claimed(Falsifier settings) {
    Stream<Physics> all = Stream.of(settings.scenario.network().physics());
    for (PhysicalConstant constant : open(settings).toList()) {
      all =
          all.flatMap(
              physics ->
                  Stream.concat(
                      Stream.of(physics),
                      constant.values.stream().map(value -> constant.apply(physics, value))));
    }
    return all.filter(settings.scenario.algorithm()::isClaimedFor);
  }

  private static Stream<PhysicalConstant> open(Falsifier settings) {
    return all(settings).filter(each -> !settings.fixedPhysics.contains(each.key()));
  }

  private PhysicalConstant within(List<Physics> claimed) {
    Set<Double> met = claimed.stream().map(this::read).collect(Collectors.toSet());
    return new PhysicalConstant(
        key,
        values.stream().filter(value -> met.contains(Double.valueOf(value))).toList(),
        strongLinks);
  }

  double read(Physics physics) {
    return key.equals(ALPHA)
        ? physics.alpha()
        : key.equals(BETA) ? physics.beta() : physics.epsilon();
  }

  @Override
  public String range() {
    List<String> sorted = values.stream().sorted(Comparator.comparing(Double::valueOf)).toList();
    return sorted.get(0) + " to " + sorted.get(sorted.size() - 1);
  }

  @Override
  public double share() {
    return 0.6;
  }

  /** The last value is the hardest, and is drawn more often. */
  @Override
  public String draw(Layout layout, long rounds, SplittableRandom random) {
    return values.get(Math.min(values.size() - 1, random.nextInt(values.size() + 2)));
  }

  @Override
  public List<String> plainer(String value) {
    return values.subList(0, values.indexOf(value));
  }

  @Override
  public Physics apply(Physics physics, String text) {
    double value = Double.parseDouble(text);
    double alpha = key.equals(ALPHA) ? value : physics.alpha();
    double epsilon = key.equals(EPSILON) ? value : physics.epsilon();
    return new Physics(
        alpha,
        key.equals(BETA) ? value : physics.beta(),
        strongLinks.isPresent()
            ? StrictMath.pow(1 - strongLinks.getAsDouble(), -alpha) - 1
            : epsilon,
        physics.range());
  }

  @Override
  public Optional<String> valueIn(Scenario run) {
    return Optional.empty();
  }
}
