package org.sinrlab.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.function.Function;

/** Runs one job on an executor, from the shipped jars and files. */
record Task(String batchClass, List<String> classPath, Map<String, String> files)
    implements Function<String, String> {
  /** An executor serves one sweep, and its tasks share the loaded and compiled code. */
  private static final Map<Task, UnaryOperator<String>> LOADED = new ConcurrentHashMap<>();

  @Override
  public String call(String job) {
    return LOADED.computeIfAbsent(this, Task::load).apply(job);
  }

  @SuppressWarnings("unchecked") // The type that the class is documented to have.
  private UnaryOperator<String> load() {
    Map<String, String> local = new HashMap<>(files);
    local.replaceAll((name, shipped) -> SparkFiles.get(shipped));
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try {
      ClassLoader ours =
          SparkMain.isolate(classPath.stream().map(jar -> Path.of(SparkFiles.get(jar))).toList());
      Thread.currentThread().setContextClassLoader(ours);
      return (UnaryOperator<String>)
          ours.loadClass(batchClass).getConstructor(Map.class).newInstance(local);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load SinrLab on the executor", e);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }
}
