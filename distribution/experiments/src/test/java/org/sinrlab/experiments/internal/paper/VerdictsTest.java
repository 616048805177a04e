package org.sinrlab.experiments.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sinrlab.experiments.internal.paper.Experiment.Measured;
import org.sinrlab.experiments.internal.paper.Experiment.Verdict;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.runs.RunSpec;

class VerdictsTest {
  private static Row row(String constants, boolean overridden, int dilution, String status) {
    Map<String, String> settings = new HashMap<>(Map.of("constants", constants));
    if (overridden) {
      settings.put(RunSpec.SET + "dilution", "" + dilution);
    }
    ObjectNode fields = JsonNodeFactory.instance.objectNode();
    fields.put("status", status).put("stations", 100).put("rounds", dilution * dilution);
    fields.putObject("parameters").put("dilution", dilution);
    return new Row(new RunSpec(settings), fields);
  }

  /** One seed of the experiment on constants, in which only these overrides pass their checks. */
  private static Measured constants(Set<Integer> passing) {
    List<Row> rows = new ArrayList<>();
    for (String constants : List.of("tight", "paper")) {
      rows.add(row(constants, false, constants.equals("tight") ? 6 : 17, Row.COMPLETE));
      for (int d = 2; d <= 6; d++) {
        rows.add(row(constants, true, d, passing.contains(d) ? Row.COMPLETE : Row.CHECK_FAILED));
      }
    }
    return new Measured(
        PaperExperiments.all(false, List.of()).stream()
            .filter(experiment -> experiment.name().equals("constants"))
            .findFirst()
            .orElseThrow(),
        rows);
  }

  @Test
  void aDilutionThatPassesBelowOneThatFailsIsReported() {
    Verdict verdict = Verdicts.judge(constants(Set.of(3, 5, 6)));
    assertThat(verdict.holds()).isTrue();
    assertThat(verdict.text())
        .contains("All 2 runs without an override", "passed here at 3, 5, 6", "failed at 2, 4");
  }

  @Test
  void theClaimFailsIfTheCertifiedDilutionDoes() {
    assertThat(Verdicts.judge(constants(Set.of(3, 5))).holds()).isFalse();
    assertThat(Verdicts.judge(constants(Set.of())).holds()).isFalse();
  }

  @Test
  void anOverriddenRunCountsOnce() {
    assertThat(constants(Set.of(5)).rows()).filteredOn(Experiment::isOverridden).hasSize(5);
  }
}
