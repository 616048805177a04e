package org.sinrlab.formats;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Catalog;
import org.sinrlab.engine.plugin.NetworkFamily;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads, generates and writes networks. It keeps no state, so threads may share it. */
public final class Networks {
  private static final Logger LOG = LoggerFactory.getLogger(Networks.class);

  private final Catalog<NetworkFormat> formats;
  private final Catalog<NetworkFamily> families;
  private final Consumer<String> warnings;

  /** Uses the installed formats and families, and logs warnings. */
  public Networks() {
    this(Networks.class.getClassLoader(), LOG::warn);
  }

  /**
   * Uses the formats and families that a class loader offers.
   *
   * @param warnings gets one line for everything that was skipped, dropped or assumed
   */
  public Networks(ClassLoader loader, Consumer<String> warnings) {
    this.formats = new Catalog<>("format", ServiceLoader.load(NetworkFormat.class, loader));
    this.families = new Catalog<>("family", ServiceLoader.load(NetworkFamily.class, loader));
    this.warnings = warnings;
  }

  /** Returns the file formats. */
  public Catalog<NetworkFormat> formats() {
    return formats;
  }

  /**
   * Reads a file in whichever format its content shows.
   *
   * @throws InputException naming the file, and the line and column where there are any
   */
  public Network read(Path path, NetworkOptions options) {
    TextFile file = TextFile.read(path, warnings);
    NetworkFormat format =
        claimant(file, false).or(() -> claimant(file, true)).orElseGet(() -> formats.get("table"));
    Survey survey = new Survey(file, options, warnings);
    format.read(file, survey);
    return survey.finish(format.name());
  }

  /**
   * Generates a network from a description such as {@code uniform:n=1000,degree=20}.
   *
   * @throws InputException if the family or one of its values is not known or allowed
   */
  public Network generate(String description, NetworkOptions options, long seed) {
    String[] parts = description.split(":", 2);
    NetworkFamily family = families.get(parts[0].strip());
    Map<String, String> values = new HashMap<>();
    for (String pair :
        parts.length == 1 || parts[1].isBlank() ? new String[0] : parts[1].split(",", -1)) {
      String[] keyAndValue = pair.split("=", 2);
      if (keyAndValue.length < 2 || values.put(keyAndValue[0].strip(), keyAndValue[1]) != null) {
        throw new InputException(
            "in %s, %s is not a new key=value; write, for example, uniform:n=1000,degree=20"
                .formatted(Numbers.quote(description), Numbers.quote(pair)));
      }
    }
    Network made =
        family.generate(Arguments.parse(values, family), options.physics().withRange(1), seed);
    Map<Long, Double> powers =
        IntStream.range(0, made.hasUniformPower() ? 0 : made.size())
            .boxed()
            .collect(Collectors.toMap(made.deployment()::id, made::power));
    long source =
        options.get("source").map(Networks::sourceId).orElse(made.station(made.source()).id());
    return new StationChoice(made.deployment(), options, warnings)
        .network(
            options.orElse(NetworkOptions.NONE.with("range", 1)),
            powers,
            source,
            made.deployment().stations().stream().mapToLong(Station::id))
        .withIdSpace(options.idSpace().orElse(made.idSpace()));
  }

  /**
   * Writes a network in the format that the name's ending shows, or else as our CSV. An existing
   * file is replaced only by a whole new one.
   */
  public void write(Network network, Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    NetworkFormat format =
        formats.all().stream()
            .filter(each -> each.extension().filter(name::endsWith).isPresent())
            .findFirst()
            .orElseGet(() -> formats.get("table"));
    if (format.extension().filter(name::endsWith).isEmpty()) {
      String endings =
          String.join(
              ", ", formats.all().stream().flatMap(each -> each.extension().stream()).toList());
      warnings.accept(path + ": written as CSV; the endings that choose a format are " + endings);
    }
    if (!network.hasUniformPower() && !format.name().equals("table")) {
      throw new InputException("cannot write " + path + ": only CSV holds the stations' powers");
    }
    OutputFile.write(
        path, out -> format.write(network, out, warning -> warnings.accept(path + ": " + warning)));
  }

  private Optional<NetworkFormat> claimant(TextFile file, boolean builtIn) {
    List<NetworkFormat> claiming =
        formats.all().stream()
            .filter(
                format ->
                    Catalog.isBuiltIn(format.getClass()) == builtIn && format.recognizes(file))
            .toList();
    if (claiming.size() > 1) {
      throw file.error(
          "the content fits several formats: "
              + claiming.stream().map(NetworkFormat::name).toList());
    }
    return claiming.stream().findFirst();
  }

  private static long sourceId(String text) {
    return Numbers.whole(text)
        .orElseThrow(
            () -> new InputException("the source " + Numbers.quote(text) + " is not a station"));
  }
}
