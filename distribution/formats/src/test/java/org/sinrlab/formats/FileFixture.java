package org.sinrlab.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/** Writes text to a file, reads it as a network, and keeps the warnings. */
abstract class FileFixture {
  /** A value of {@code --columns} that could be copied from a message. */
  static final Pattern ADVICE = Pattern.compile("--columns (?:[a-z]+|-)[,=]");

  final List<String> warnings = new ArrayList<>();
  final Networks networks = new Networks(getClass().getClassLoader(), warnings::add);
  @TempDir Path folder;

  /** Reads the bytes with options given as keys and values in turn. */
  Network read(byte[] content, String... options) throws IOException {
    NetworkOptions chosen = NetworkOptions.NONE;
    for (int k = 0; k < options.length; k += 2) {
      chosen = chosen.with(options[k], options[k + 1]);
    }
    return networks.read(Files.write(folder.resolve("input"), content), chosen);
  }

  Network read(String content, String... options) throws IOException {
    return read(content.getBytes(StandardCharsets.UTF_8), options);
  }

  /** Reads one of the files among the test resources. */
  Network readResource(String name, String... options) throws IOException {
    try (InputStream in = FileFixture.class.getResourceAsStream(name)) {
      return read(in.readAllBytes(), options);
    }
  }

  void assertRefused(byte[] content, String... fragments) {
    assertThatThrownBy(() -> read(content))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("input")
        .hasMessageContainingAll(fragments);
  }

  void assertRefused(String content, String... fragments) {
    assertRefused(content.getBytes(StandardCharsets.UTF_8), fragments);
  }

  /** Allows only the notes on the default range, the projection and the numbering. */
  void assertNothingDoubted() {
    assertThat(warnings)
        .allMatch(
            warning ->
                warning.matches(
                    ".*(no range is given|projected to metres|keep their names as labels).*"));
  }

  void assertWarned(String fragment) {
    assertThat(warnings).filteredOn(warning -> warning.contains(fragment)).hasSize(1);
  }

  static List<Station> stations(Network network) {
    return network.deployment().stations();
  }

  static List<Point> positions(Network network) {
    return stations(network).stream().map(Station::position).toList();
  }

  static double connectingRange(Network network) {
    return network.deployment().connectingRange();
  }

  static List<String> names(Network network) {
    return IntStream.range(0, network.size()).mapToObj(network.deployment()::name).toList();
  }
}
