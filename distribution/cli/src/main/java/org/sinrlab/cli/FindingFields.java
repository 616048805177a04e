package org.sinrlab.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinrlab.cli.Findings.Mean;
import org.sinrlab.cli.Findings.Searched;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.lowerbounds.falsify.Failure;
import org.sinrlab.lowerbounds.falsify.Finding.Effort;

/** Says as JSON fields what {@code falsify} has found. */
final class FindingFields {
  private FindingFields() {}

  static Map<String, @Nullable Object> of(Findings findings) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    Scenario template = findings.shown().template().scenario();
    fields.put("algorithm", template.algorithm().name());
    fields.put("problem", template.problem().name());
    fields.put("refuted", findings.isRefuted());
    fields.put("suspect", findings.isSuspect());
    fields.put("status", word(findings.last().state()));
    fields.put("runs", findings.total(Effort::runs));
    fields.put("furtherRuns", findings.total(Effort::furtherRuns));
    fields.put("refused", findings.total(Effort::refused));
    fields.put("cutOff", findings.total(Effort::cutOff));
    fields.put("failedRuns", findings.total(Effort::failed));
    fields.put("largestNetwork", findings.efforts().mapToInt(Effort::largest).max().orElse(0));
    double share = findings.efforts().mapToDouble(Effort::boundShare).max().orElse(0);
    fields.put("boundShare", share > 0 ? share : null);
    fields.put("searched", findings.searches().stream().map(Searched::problem));
    fields.put("notSearched", findings.unsearched());
    fields.putAll(SearchFacts.fields(findings.learnt()));
    findings
        .suspicion()
        .ifPresent(
            evidence -> {
              fields.put("failure", evidence.reason());
              fields.put("kind", evidence.kind());
            });
    if (findings.isRefuted()) {
      Failure failure = findings.last().failure().orElseThrow();
      fields.put("failure", failure.reason());
      fields.put("kind", word(failure.kind()));
    }
    if (findings.isRefuted() || findings.suspicion().isPresent()) {
      fields.put("station", findings.station().isPresent() ? findings.station().getAsLong() : null);
      fields.put("mayBeFarFromLeast", findings.mayBeFarFromLeast());
    }
    if (findings.seeksSlowest()) {
      fields.put("rounds", findings.result().map(Result::rounds).orElse(null));
      fields.put("meanRounds", findings.mean().map(Mean::rounds).orElse(null));
    }
    if (findings.saved().isPresent()) {
      SavedRun saved = findings.saved().get();
      fields.put("stations", saved.stations());
      fields.put("network", saved.file.toString());
      fields.put("command", saved.command());
      fields.put(
          "explainCommand",
          findings.replay().isEmpty() ? null : saved.explainCommand(findings.station()));
    }
    return fields;
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
