package org.sinrlab.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinrlab.lowerbounds.falsify.Evidence;

/**
 * One finding of a review.
 *
 * @param replay what the saved run did, unless there was no call to make it
 */
record Objection(
    Review review, Evidence evidence, SavedRun saved, Optional<SavedRun.Replay> replay) {
  /** A failure refutes only if the saved network fails as well. */
  boolean refutes() {
    return review.isProof(evidence) && replay.filter(made -> !made.run().isSuccess()).isPresent();
  }

  String verdict() {
    return refutes() ? ReviewReport.REFUTED : ReviewReport.SUSPECT;
  }

  String reason() {
    return evidence.reason()
        + (review.isProof(evidence) && !refutes()
            ? "; but the replay passes: does it keep state between runs, or toss coins of its own?"
            : "");
  }

  /** Returns what to tell people, by label. */
  Map<String, String> lines() {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put(refutes() ? "failure" : "evidence", reason());
    if (replay.isPresent() && evidence.station().isPresent()) {
      replay.get().explanation().cause().ifPresent(cause -> lines.put("cause", cause));
      replay.get().explanation().waits().ifPresent(waits -> lines.put("chain of waits", waits));
    }
    lines.put(
        "network",
        "%s: %s%s%s"
            .formatted(
                saved.file,
                saved.stations() == 1 ? "1 station" : Summary.count(saved.stations()) + " stations",
                evidence.options().isEmpty()
                    ? ""
                    : ", with " + SearchFacts.words(evidence.options()),
                evidence.mayBeFarFromLeast() ? "; " + SearchFacts.FAR_FROM_LEAST : ""));
    lines.put("to replay", saved.command());
    if (evidence.station().isPresent()) {
      lines.put("to see why", saved.explainCommand(evidence.station()));
    }
    return lines;
  }

  Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("kind", evidence.kind());
    fields.put("verdict", verdict());
    fields.put("problem", review.problem());
    fields.put("clause", Clause.of(evidence).word());
    fields.put("reason", reason());
    fields.put("station", evidence.station().isPresent() ? evidence.station().getAsLong() : null);
    fields.put("stations", saved.stations());
    fields.put("options", evidence.options());
    fields.put("mayBeFarFromLeast", evidence.mayBeFarFromLeast());
    fields.put("network", saved.file.toString());
    fields.put("command", saved.command());
    fields.put("explainCommand", saved.explainCommand(evidence.station()));
    return fields;
  }
}
