package org.sinrlab.formats.builtin;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.internal.Listing;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;

/** Sinalgo's position files: free text, a marker line, then "x, y, z" for each node. */
public final class SinalgoFormat extends BuiltInFormat {
  /** Sinalgo looks for this very spelling. */
  private static final String MARKER = "#####----- start of node posiitons -----#####";

  private static final Pattern ANY_MARKER =
      Pattern.compile("(?m)^\\h*+#####----- start of node posi(?:it|ti)ons -----#####\\h*+$");

  /** Creates the format. */
  public SinalgoFormat() {
    super("sinalgo", "Sinalgo position files", file -> hasMark(file, ANY_MARKER));
  }

  @Override
  public void read(TextFile file, Survey survey) {
    int marker =
        file.lines()
            .filter(line -> ANY_MARKER.matcher(line.text()).matches())
            .findFirst()
            .orElseThrow(
                () -> file.error("the marker of the positions is not on a line of its own"))
            .line();
    List<Field> nodes = file.lines().skip(marker).filter(line -> !line.text().isBlank()).toList();
    readHeader(file, marker, nodes.size(), survey);
    for (Field line : nodes) {
      String[] values = line.text().split(",", -1);
      if (values.length < 2 || values.length > 3) {
        throw file.error(line, "expected 'x, y, z', not " + Numbers.quote(line.text()));
      }
      IntFunction<Field> value = k -> new Field(values[k], line.line(), k + 1);
      Field z = values.length == 3 ? value.apply(2) : null;
      survey.add(null, value.apply(0), value.apply(1), z, null);
    }
  }

  private static void readHeader(TextFile file, int marker, int nodes, Survey survey) {
    List<Field> header = file.lines().limit(marker - 1L).toList();
    StoredSettings.ofComments(header, file, survey);

    List<String> unused = new ArrayList<>();
    for (Field line : header) {
      String text = line.text().strip();
      if (text.matches("Number of nodes: \\d+") && !text.endsWith(" " + nodes)) {
        survey.warn(
            "the header says %s, but there are %s; is the file cut off?"
                .formatted(Numbers.quote(text), nodes));
      }
      if (text.matches("(?i)(?:q?udg/rmax|sinr/(?:alpha|beta))\\h*+=.*")) {
        unused.add(text);
      }
    }
    if (!unused.isEmpty()) {
      survey.warn(
          "Sinalgo's configuration is not used: "
              + Listing.quoted(unused)
              + "; --range, --alpha and --beta set the physics");
    }
  }

  @Override
  public Optional<String> extension() {
    return Optional.of(".pos");
  }

  /** Nodes are numbered by their order, so they are written in order of ID. */
  @Override
  public void write(Network network, Writer out, Consumer<String> warnings) throws IOException {
    if (network.deployment().hasLabels()
        || network.deployment().id(network.size() - 1) != network.size()) {
      warnings.accept(
          "Sinalgo's format holds no IDs or labels, so the stations become 1 to n, in order of ID");
    }
    Map<String, String> settings = StoredSettings.of(network, false);
    settings.put("source", Integer.toString(network.source() + 1));
    out.write("Number of nodes: " + network.size() + "\n");
    StoredSettings.writeComments(settings, out);
    out.write(MARKER + "\n");
    for (Station station : network.deployment().stations()) {
      out.write(station.position().x() + ", " + station.position().y() + ", 0.0\n");
    }
  }
}
