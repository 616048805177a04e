package org.sinrlab.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.sinrlab.experiments.internal.execution.ClusterWorker;

/** Other machines that can run a sweep's jobs. */
@FunctionalInterface
public interface Cluster {
  /**
   * Runs every job, and passes on each outcome as soon as it is back. Both are opaque text: an
   * executor turns one into the other with the function named by {@link #BATCH_CLASS}.
   *
   * @param files the network files to ship, by their names in the plan
   */
  void run(List<String> jobs, Map<String, Path> files, Consumer<String> outcomes);

  /** A {@code UnaryOperator<String>} whose constructor takes the shipped files' paths by name. */
  String BATCH_CLASS = ClusterWorker.class.getName();
}
