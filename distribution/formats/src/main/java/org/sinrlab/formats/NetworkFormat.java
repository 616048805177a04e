package org.sinrlab.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.function.Consumer;
import org.sinrlab.engine.plugin.Plugin;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;

/** A file format for networks. It is recognised by content, and only ever parsed. */
public interface NetworkFormat extends Plugin {
  /**
   * Tells whether the file is of this format. Plugins are asked before the built-in formats, and a
   * file that no format claims is read as a table.
   */
  boolean recognizes(TextFile file);

  /**
   * Puts the file's stations and settings into the survey.
   *
   * @throws InputException from {@link TextFile#error}, if the file is malformed
   */
  void read(TextFile file, Survey survey);

  /** Returns the ending of names, such as ".csv", that are written in this format, if it writes. */
  default Optional<String> extension() {
    return Optional.empty();
  }

  /** Writes a network, and warns of what the format cannot hold. Needs an {@link #extension}. */
  default void write(Network network, Writer out, Consumer<String> warnings) throws IOException {
    throw new UnsupportedOperationException(name() + " is only read");
  }
}
