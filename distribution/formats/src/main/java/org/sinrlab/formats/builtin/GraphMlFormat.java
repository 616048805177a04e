package org.sinrlab.formats.builtin;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.function.Consumer;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.model.Network;

/** GraphML whose nodes have coordinates. Edges follow from the range, so the file's are ignored. */
public final class GraphMlFormat extends BuiltInFormat {
  /** Creates the format. */
  public GraphMlFormat() {
    super(
        "graphml",
        "GraphML with x and y, or latitude and longitude, on its nodes",
        file -> XmlWalker.hasRoot(file, "graphml"));
  }

  @Override
  public void read(TextFile file, Survey survey) {
    new GraphMlReader(file, survey).read();
  }

  @Override
  public Optional<String> extension() {
    return Optional.of(".graphml");
  }

  @Override
  public void write(Network network, Writer out, Consumer<String> warnings) throws IOException {
    GraphMlWriter.write(network, out, warnings);
  }
}
