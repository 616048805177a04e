package org.sinrlab.experiments.internal.execution;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunSpec;

/**
 * Runs jobs on an executor of a cluster. It is loaded by name into a class loader of its own, so
 * that our libraries and Spark's never meet, and speaks only in the JDK's types.
 */
public final class ClusterWorker implements UnaryOperator<String> {
  private final ObjectMapper json = new ObjectMapper();
  private final RunExecutor runner;

  /** Creates the runner, given the local copy of each network file by its name in the plan. */
  public ClusterWorker(Map<String, String> files) {
    runner =
        new RunExecutor(
            new RunBuilder(
                ClusterWorker.class.getClassLoader(),
                name -> Path.of(Objects.requireNonNull(files.get(name))),
                warning -> {}));
  }

  /** Returns the text in which a job travels. */
  public static String encode(String key, RunSpec job) {
    ArrayNode list = JsonNodeFactory.instance.arrayNode().add(key);
    job.settings().forEach((name, value) -> list.add(name).add(value));
    return list.toString();
  }

  /** Runs an encoded job, and returns its line for the journal. */
  @Override
  public String apply(String encoded) {
    try {
      JsonNode list = json.readTree(encoded);
      Map<String, String> settings = new LinkedHashMap<>();
      for (int k = 1; k < list.size(); k += 2) {
        settings.put(list.get(k).asText(), list.get(k + 1).asText());
      }
      return runner.run(list.get(0).asText(), new RunSpec(settings));
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("not a job: " + encoded, e);
    }
  }
}
