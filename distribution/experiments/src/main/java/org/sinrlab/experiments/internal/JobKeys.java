package org.sinrlab.experiments.internal;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Plugin;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.model.InputException;

/**
 * Names a job by all that decides its result, so that a stored result is used again exactly when it
 * is the right one. Spelling, order and stated defaults do not count. The content of a network file
 * does, and so does that of an outside plugin's jar. Stored folders hold these keys, so they must
 * not change.
 */
public final class JobKeys {
  private final JobRunner runner;
  private final Function<String, Path> files;
  private final Map<Path, String> digests = new HashMap<>();

  /** Names the jobs of this runner. */
  public JobKeys(JobRunner runner, Function<String, Path> files) {
    this.runner = runner;
    this.files = files;
  }

  /** Returns a job's key. */
  public String of(Job job) {
    Map<String, String> parts = new TreeMap<>(Job.DEFAULTS);
    List<Plugin> plugins = new ArrayList<>(runner.pluginsOf(job));
    if (!job.has("network")) {
      parts.putAll(Map.of("alpha", "3", "beta", "1", "epsilon", "0.5"));
    }
    parts.putAll(job.settings());
    Arguments.parse(job.under(Job.SET), plugins.toArray(Plugin[]::new))
        .values()
        .forEach((key, value) -> parts.put(Job.SET + key, value.toString()));
    if (job.has(Job.GENERATE + "family")) {
      Plugin family = runner.plugins().families().get(job.get(Job.GENERATE + "family"));
      Arguments.parse(job.under(Job.GENERATE), family)
          .values()
          .forEach((key, value) -> parts.put(Job.GENERATE + key, value.toString()));
      plugins.add(family);
    }
    parts.replaceAll((key, value) -> key.equals("source") ? value : canonical(value));
    if (job.has("network")) {
      parts.put("network", digest(files.apply(job.get("network"))));
    }
    plugins.forEach(
        plugin -> jarOf(plugin).ifPresent(jar -> parts.put("jar." + plugin.name(), digest(jar))));
    String text = parts.entrySet().stream().map(Object::toString).collect(Collectors.joining("\n"));
    return Hashing.sha256().hashString(text, StandardCharsets.UTF_8).toString().substring(0, 32);
  }

  /** Java versions print some doubles differently, so a number is named by its bits. */
  private static String canonical(String value) {
    double number = Job.number(value);
    OptionalLong whole = Numbers.whole(value);
    if (Double.isNaN(number)) {
      return value;
    }
    return whole.isPresent() && Math.abs(number) >= 0x1p53 && !value.contains("E")
        ? Long.toString(whole.getAsLong())
        : Long.toHexString(Double.doubleToLongBits(number));
  }

  private static Optional<Path> jarOf(Plugin plugin) {
    CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
    if (source == null || plugin.getClass().getName().startsWith("org.sinrlab.")) {
      return Optional.empty();
    }
    try {
      return Optional.of(Path.of(source.getLocation().toURI())).filter(Files::isRegularFile);
    } catch (URISyntaxException e) {
      throw new InputException("cannot find the jar of the plugin " + plugin.name(), e);
    }
  }

  private String digest(Path file) {
    return digests.computeIfAbsent(
        file,
        path -> {
          try {
            return Hashing.sha256().hashBytes(Files.readAllBytes(path)).toString();
          } catch (IOException e) {
            throw new InputException("cannot read " + path + ": " + OutputFile.reason(e), e);
          }
        });
  }
}
