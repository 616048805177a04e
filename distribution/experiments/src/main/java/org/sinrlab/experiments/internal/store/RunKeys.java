package org.sinrlab.experiments.internal.store;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Plugin;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunOption;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;

/**
 * Names a run by all the settings that decide its result. Spelling, order and stated defaults do
 * not count, and the content of a network file does. The code that ran is stored beside the key.
 * Stored folders hold these keys, so they must not change.
 */
public final class RunKeys {
  /** The options whose defaults are spelt out in a key. A later option's default is left out. */
  private static final Set<String> SPELT_OUT =
      Set.of("channel", "selector", "constants", "seed", "until", "check");

  private final RunBuilder builder;
  private final UnaryOperator<String> networkDigests;
  private final Map<Class<?>, Optional<String>> jarDigests = new HashMap<>();
  private final Map<RunSpec, List<Plugin>> owners = new HashMap<>();

  /** Names the runs of this builder, given the SHA-256 of each network file by its name. */
  public RunKeys(RunBuilder builder, UnaryOperator<String> networkDigests) {
    this.builder = builder;
    this.networkDigests = networkDigests;
  }

  /** Returns a run's key. */
  public String of(RunSpec spec) {
    return hash(parts(spec));
  }

  /** Returns its key in a folder of version 1, where an outside plugin's own jar was part of it. */
  public String ofVersionOne(RunSpec spec) {
    Map<String, String> parts = parts(spec);
    Stream.concat(owners(spec).stream(), family(spec).stream())
        .forEach(
            plugin ->
                jarDigests
                    .computeIfAbsent(plugin.getClass(), RunKeys::jarDigest)
                    .ifPresent(digest -> parts.put("jar." + plugin.name(), digest)));
    return hash(parts);
  }

  private Map<String, String> parts(RunSpec spec) {
    Map<String, String> parts = new TreeMap<>();
    SPELT_OUT.forEach(key -> parts.put(key, spec.text(key)));
    if (!spec.has("network")) {
      parts.putAll(Map.of("alpha", "3", "beta", "1", "epsilon", "0.5"));
    }
    spec.settings()
        .forEach(
            (key, value) -> {
              Optional<RunOption<?>> option = RunOptions.withKey(key);
              if (option.isEmpty()
                  || (option.get().decidesResults()
                      && !option.get().fallback().equals(Optional.of(value)))) {
                parts.put(key, value);
              }
            });
    Arguments.parse(spec.under(RunSpec.SET), owners(spec).toArray(Plugin[]::new))
        .values()
        .forEach((key, value) -> parts.put(RunSpec.SET + key, value.toString()));
    family(spec)
        .ifPresent(
            family ->
                Arguments.parse(spec.under(RunSpec.GENERATE), family)
                    .values()
                    .forEach((key, value) -> parts.put(RunSpec.GENERATE + key, value.toString())));
    parts.replaceAll((key, value) -> key.equals("source") ? value : canonical(value));
    if (spec.has("network")) {
      parts.put("network", networkDigests.apply(spec.text("network")));
    }
    return parts;
  }

  private List<Plugin> owners(RunSpec spec) {
    return owners.computeIfAbsent(spec.without("seed"::equals), builder::parameterOwners);
  }

  private Optional<Plugin> family(RunSpec spec) {
    return Optional.ofNullable(spec.settings().get(RunSpec.GENERATE + "family"))
        .map(builder.plugins().families()::get);
  }

  private static String hash(Map<String, String> parts) {
    String text = parts.entrySet().stream().map(Object::toString).collect(Collectors.joining("\n"));
    return Hashing.sha256().hashString(text, StandardCharsets.UTF_8).toString().substring(0, 32);
  }

  /** Java versions print some doubles differently, so a number is named by its bits. */
  private static String canonical(String value) {
    double number = Numbers.option(value);
    OptionalLong whole = Numbers.whole(value);
    if (Double.isNaN(number)) {
      return value;
    }
    return whole.isPresent() && Math.abs(number) >= 0x1p53 && !value.contains("E")
        ? Long.toString(whole.getAsLong())
        : Long.toHexString(Double.doubleToLongBits(number));
  }

  private static Optional<String> jarDigest(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null || type.getName().startsWith("org.sinrlab.")) {
      return Optional.empty();
    }
    try {
      byte[] jar = Files.readAllBytes(Path.of(source.getLocation().toURI()));
      return Optional.of(Hashing.sha256().hashBytes(jar).toString());
    } catch (URISyntaxException | IOException notAJar) {
      return Optional.empty();
    }
  }
}
