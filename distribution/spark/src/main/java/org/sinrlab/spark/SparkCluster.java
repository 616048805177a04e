package org.sinrlab.spark;

import java.io.IOException;
import java.io.Serializable;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Function1;
import scala.reflect.ClassTag$;
import scala.runtime.BoxedUnit;

/**
 * Runs a request's jobs as one Spark job, a task a batch, and passes on each batch's outcomes when
 * it ends. The request holds: master, batchClass, jobs, plugins (paths) and files (paths by name).
 */
final class SparkCluster implements BiConsumer<Map<String, Object>, Consumer<String>> {
  /** Enough tasks to keep a large cluster busy, and to lose little with an executor. */
  private static final int MAX_TASKS = 2000;

  private static final int LEAST_BATCH = 2;

  private final List<Path> jars;
  private final ClassLoader sparkLoader;

  private interface Collect
      extends Function1<scala.collection.Iterator<List<String>>, List<String>>, Serializable {}

  SparkCluster(List<Path> jars, ClassLoader sparkLoader) {
    this.jars = jars;
    this.sparkLoader = sparkLoader;
  }

  @Override
  public void accept(Map<String, Object> request, Consumer<String> outcomes) {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(sparkLoader);
    try (JavaSparkContext spark =
        new JavaSparkContext(configuration(String.valueOf(request.get("master"))))) {
      spark.addJar(
          Path.of(SparkCluster.class.getProtectionDomain().getCodeSource().getLocation().toURI())
              .toString());
      run(spark, request, outcomes);
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot ship the files: " + e, e);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  /** A local master has no executor elsewhere, so its driver listens on loopback only. */
  static SparkConf configuration(String master) {
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            .setAppName("SinrLab sweep")
            .setIfMissing("spark.ui.enabled", "false");
    return master.startsWith("local") ? conf.setIfMissing("spark.driver.host", "127.0.0.1") : conf;
  }

  private void run(JavaSparkContext spark, Map<String, Object> request, Consumer<String> outcomes)
      throws IOException {
    Path staging = Files.createTempDirectory("sinr-spark");
    staging.toFile().deleteOnExit();
    List<String> classPath = new ArrayList<>();
    for (Object jar : Stream.concat(jars.stream(), list(request, "plugins").stream()).toList()) {
      classPath.add(ship(spark, (Path) jar, staging.resolve("code-" + classPath.size() + ".jar")));
    }
    Map<String, String> files = new HashMap<>();
    for (Map.Entry<?, ?> file :
        ((Map<?, ?>) Objects.requireNonNull(request.get("files"))).entrySet()) {
      files.put(
          (String) file.getKey(),
          ship(spark, (Path) file.getValue(), staging.resolve("network-" + files.size())));
    }
    List<String> jobs =
        list(request, "jobs").stream()
            .map(String.class::cast)
            .collect(Collectors.toCollection(ArrayList::new));
    JavaRDD<List<String>> batches =
        spark
            .parallelize(jobs, Math.min(MAX_TASKS, Math.max(1, jobs.size() / LEAST_BATCH)))
            .map(new Task(String.valueOf(request.get("batchClass")), classPath, files))
            .glom();
    Collect collect = partition -> new ArrayList<>(partition.next());
    spark
        .sc()
        .runJob(
            batches.rdd(),
            collect,
            (Object partition, List<String> batch) -> {
              batch.forEach(outcomes);
              return BoxedUnit.UNIT;
            },
            ClassTag$.MODULE$.<List<String>>apply(List.class));
  }

  /** Spark knows a shipped file by its name alone, so each goes under a name of its own. */
  private static String ship(JavaSparkContext spark, Path file, Path copy) throws IOException {
    Files.copy(file, copy).toFile().deleteOnExit();
    spark.addFile(copy.toString());
    return copy.getFileName().toString();
  }

  private static List<?> list(Map<String, Object> request, String key) {
    return (List<?>) Objects.requireNonNull(request.get(key));
  }
}
