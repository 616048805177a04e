package org.sinrlab.experiments.internal.execution;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Check;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.problem.Miss;
import org.sinrlab.engine.support.CrashSite;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.model.InputException;
import org.sinrlab.runs.Deadline;
import org.sinrlab.runs.Outcome;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;
import org.sinrlab.runs.StationTable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Does runs. Threads may share it. Whatever goes wrong in a run becomes its outcome. */
public final class RunExecutor {
  private static final Logger LOG = LoggerFactory.getLogger(RunExecutor.class);

  private final RunBuilder builder;
  private final NetworkCache networks;
  private final Deadline deadline = new Deadline();
  private final ObjectMapper json = new ObjectMapper();

  /** Does the runs that this builder makes. */
  public RunExecutor(RunBuilder builder) {
    this.builder = builder;
    networks = new NetworkCache(builder);
  }

  /** Returns the line of JSON that stores a run's outcome under a key. */
  public String run(String key, RunSpec spec) {
    try {
      return json.writeValueAsString(deadline.meet(spec, () -> execute(key, spec)));
    } catch (Deadline.Passed | InputException e) {
      String status = e instanceof InputException ? Row.CRASHED : Row.TIMED_OUT;
      return failure(key, status, String.valueOf(e.getMessage()));
    } catch (Throwable e) {
      LOG.trace("a run crashed", e);
      return failure(
          key,
          Row.CRASHED,
          e + CrashSite.of(e).map(site -> " (" + site.getMessage() + ")").orElse(""));
    } finally {
      // A plugin that interrupts its own thread must not fail the runs after it.
      Thread.interrupted();
    }
  }

  private String failure(String key, String status, String error) {
    return json.createObjectNode()
        .put("key", key)
        .put("status", status)
        .put("error", error)
        .toString();
  }

  private Map<String, @Nullable Object> execute(String key, RunSpec spec) {
    Outcome outcome = builder.build(spec, networks.of(spec)).execute();
    Result result = outcome.result();
    Map<String, @Nullable Object> line = new LinkedHashMap<>();
    line.put("key", key);
    line.putAll(outcome.fields());
    line.keySet().removeAll(Set.of("gadgets", "checks", "missing"));
    if (!result.figures().isEmpty()) {
      line.put(Row.FIGURES, result.figures());
    }
    if (!result.isComplete()) {
      line.put("missing", result.misses().stream().map(Miss::reason).findFirst().orElse(null));
    }
    if (spec.has(RunOptions.PER_STATION.key())) {
      line.put(Row.PER_STATION, StationTable.rows(result).toList());
    }
    Optional<Check> failed = result.checks().stream().filter(check -> !check.passed()).findFirst();
    line.put("error", failed.map(check -> check.name() + ": " + check.failure()).orElse(null));
    line.put("status", status(outcome, failed.isPresent()));
    return line;
  }

  private static String status(Outcome outcome, boolean checkFailed) {
    if (outcome.isSuccess()) {
      return Row.COMPLETE;
    }
    if (checkFailed || outcome.result().isComplete()) {
      return Row.CHECK_FAILED;
    }
    return outcome.result().hitRoundLimit() ? Row.ROUND_LIMIT : Row.INCOMPLETE;
  }
}
