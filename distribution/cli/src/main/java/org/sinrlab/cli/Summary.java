package org.sinrlab.cli;

import java.util.Locale;
import java.util.stream.Collectors;
import org.sinrlab.engine.Check;
import org.sinrlab.engine.Result;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.Network;

/** A short text for people: a headline, and labelled lines under it. */
final class Summary {
  private final StringBuilder text = new StringBuilder();

  Summary(String headline) {
    text.append(headline).append('\n');
  }

  static Summary of(Result result) {
    Network network = result.scenario().network();
    String ending =
        result.hitRoundLimit()
            ? ", then the round limit stopped it"
            : result.isComplete() ? "" : ", then fell silent";
    Summary summary =
        new Summary(
            result.scenario().algorithm().name()
                + " informed "
                + count(result.informed())
                + " of "
                + count(network.size())
                + " stations in "
                + count(result.rounds())
                + (result.rounds() == 1 ? " round" : " rounds")
                + ending);
    summary.line(
        "bound",
        result.bound().isPresent()
            ? count(result.bound().getAsLong()) + " rounds"
            : "none is proved with these settings");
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

  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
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
    String indented = value.replace("\n", "\n" + " ".repeat(20));
    text.append(String.format(Locale.ROOT, "  %-17s %s", label, indented)).append('\n');
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
