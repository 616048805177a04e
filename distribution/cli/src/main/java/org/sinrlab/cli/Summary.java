package org.sinrlab.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinrlab.engine.Check;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.support.Names;
import org.sinrlab.engine.support.Text;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.Network;

/** A short text for people: a headline, and labelled lines under it. */
final class Summary {
  private static final int MISSES_SHOWN = 3;

  private final StringBuilder text = new StringBuilder();

  Summary(String headline) {
    text.append(headline).append('\n');
  }

  static Summary of(Result result) {
    Network network = result.scenario().network();
    Summary summary = new Summary(headline(result));
    result.misses().stream()
        .limit(MISSES_SHOWN)
        .forEach(miss -> summary.line("missing", miss.reason()));
    result.figures().forEach((name, value) -> summary.line(name, value.toString()));
    result
        .metrics()
        .forEach(
            (name, value) ->
                summary.line(name, Double.isFinite(value) ? Numbers.brief(value) : "none"));
    summary.line(
        "bound",
        result.bound().isPresent()
            ? count(result.bound().getAsLong()) + " rounds"
            : "none is proved with these settings");
    List<String> abilities = Names.of(result.scenario().algorithm().abilities());
    if (!abilities.isEmpty()) {
      summary.line("abilities", String.join(", ", abilities));
    }
    if (!result.scenario().faults().isEmpty()) {
      summary.faults(result);
    }
    summary.line("transmissions", count(result.transmissions()));
    result.quietAfter().ifPresent(round -> summary.line("quiet after", "round " + count(round)));
    summary.measures(network);
    summary.line(
        "parameters",
        result.parameters().entrySet().stream()
            .map(Object::toString)
            .collect(Collectors.joining(" ")));
    summary.line("fingerprint", result.fingerprint());
    for (Check check : result.checks()) {
      String verdict =
          check.instances() == 0
              ? "the run ended before it applied"
              : "held (" + count(check.instances()) + " tested)";
      summary.line(
          "check",
          check.name() + ": " + (check.passed() ? verdict : "FAILED in " + check.failure()));
    }
    return summary;
  }

  private void faults(Result result) {
    line(
        "faults",
        result.scenario().faults().stream().map(Object::toString).collect(Collectors.joining(" ")));
    long crashed =
        IntStream.range(0, result.scenario().network().size())
            .filter(k -> result.crashedAt(k).isPresent())
            .count();
    if (crashed > 0) {
      line(
          "crashed",
          count(crashed) + "; the goal concerns only the others, as far as they are still joined");
    }
  }

  private static String headline(Result result) {
    Scenario scenario = result.scenario();
    String name = scenario.algorithm().name();
    String problem = scenario.problem().name();
    String rounds = count(result.rounds()) + (result.rounds() == 1 ? " round" : " rounds");
    String size = count(scenario.network().size());
    String done = count(result.informed());
    String ending =
        result.hitRoundLimit()
            ? ", then the round limit stopped it"
            : result.isComplete() ? "" : ", then fell silent";
    Optional<String> word = scenario.problem().participle();
    if (word.isPresent()) {
      return "%s %s %s of %s stations in %s%s"
          .formatted(name, word.get(), done, size, rounds, ending);
    }
    return result.isComplete()
        ? "%s solved %s on %s stations in %s%s".formatted(name, problem, size, rounds, ending)
        : "%s did not solve %s: it got %s of %s stations done%s"
            .formatted(name, problem, done, size, ending);
  }

  Summary append(String lines) {
    text.append(lines);
    return this;
  }

  static String count(long value) {
    return Text.count(value);
  }

  Summary measures(Network network) {
    return line(
        "network",
        String.format(
            Locale.ROOT,
            "range %s, eccentricity %d, max degree %d, granularity 2^%.1f",
            Numbers.brief(network.physics().range()),
            network.eccentricity(),
            network.maxDegree(),
            network.log2Granularity()));
  }

  Summary line(String label, String value) {
    text.append(Text.line(label, value));
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
