package org.sinrlab.lowerbounds.falsify;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Formula;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.model.InputException;

/**
 * A parameter of the problem that the user has not set, such as the number of messages. Formulas
 * are left alone: they state a claim, as a palette does, and some value refutes any algorithm.
 *
 * @param values some that it allows, numbers ascending
 */
record ProblemSetting(Problem problem, String name, List<String> values) implements Dimension {
  static List<ProblemSetting> of(Scenario scenario) {
    Problem problem = scenario.problem();
    return problem.parameters().stream()
        .filter(parameter -> !scenario.settings().containsKey(parameter.name()))
        .map(parameter -> new ProblemSetting(problem, parameter.name(), values(problem, parameter)))
        .filter(setting -> !setting.values.isEmpty())
        .toList();
  }

  /** The words that say what it allows hold its choices, or its two ends. */
  private static List<String> values(Problem problem, Parameter<?> parameter) {
    return Stream.of(
            Stream.of(parameter.allowed().split(",? ")),
            Stream.of("0", "0.01", "0.1", "0.25", "0.5", "0.75", "0.9", "0.99", "1", "6", "12"),
            IntStream.range(1, 31)
                .flatMap(k -> IntStream.of(1 << k, (1 << k) + 1))
                .mapToObj(String::valueOf))
        .flatMap(words -> words)
        .distinct()
        .filter(word -> allows(problem, parameter.name(), word))
        .sorted(Comparator.comparingDouble(ProblemSetting::magnitude))
        .toList();
  }

  private static boolean allows(Problem problem, String name, String word) {
    try {
      return !(Arguments.parse(Map.of(name, word), problem).values().get(name) instanceof Formula);
    } catch (InputException e) {
      return false;
    }
  }

  private static double magnitude(String word) {
    return word.matches("-?\\d[\\d.]*(e-?\\d+)?") ? Double.parseDouble(word) : 0;
  }

  @Override
  public String key() {
    return "set." + name;
  }

  @Override
  public String range() {
    String last = values.get(values.size() - 1);
    return magnitude(last) == 0 ? String.join(", ", values) : "from " + values.get(0) + " up";
  }

  @Override
  public double share() {
    return 0.7;
  }

  /** A count is as a rule at most the number of stations, and hardest there. */
  @Override
  public String draw(Layout layout, long rounds, SplittableRandom random) {
    int stations = layout.size();
    int kind = random.nextInt(16);
    if (kind < 6 && allows(problem, name, String.valueOf(stations))) {
      return String.valueOf(stations);
    }
    long small = values.stream().filter(value -> magnitude(value) <= stations).count();
    return values.get(random.nextInt(small == 0 || kind == 15 ? values.size() : (int) small));
  }

  @Override
  public List<String> plainer(String value) {
    return Stream.concat(values.stream(), Stream.of(String.valueOf((long) magnitude(value) - 1)))
        .distinct()
        .filter(other -> magnitude(other) < magnitude(value) && allows(problem, name, other))
        .toList();
  }

  @Override
  public Scenario apply(Scenario scenario, String value) {
    return scenario.withSetting(name, value);
  }

  @Override
  public Optional<String> valueIn(Scenario run) {
    return Optional.ofNullable(run.settings().get(name));
  }
}
