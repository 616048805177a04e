package org.sinrlab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.formats.Networks;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import picocli.CommandLine.Option;

/** The options that say which network a command works on. */
final class NetworkChoice extends PhysicsOptions {
  @Option(
      names = "--network",
      paramLabel = "FILE",
      order = 10,
      description = "A file of positions, in any format that 'sinr list' shows.")
  private @Nullable Path file;

  @Option(
      names = "--generate",
      paramLabel = "FAMILY:key=value,...",
      order = 11,
      description = "Generate the network, as in uniform:n=1000,degree=20.")
  private @Nullable String family;

  @Option(
      names = "--range",
      paramLabel = "R",
      order = 12,
      description =
          "In the file's units (default: the file's own, else 1.25 times the connecting range).")
  private @Nullable String range;

  @Option(
      names = "--source",
      paramLabel = "ID",
      order = 13,
      description = "As the file spells it (default: the file's own, else its first station).")
  private @Nullable String source;

  @Option(
      names = "--columns",
      paramLabel = "ROLES",
      order = 14,
      description = "A table's columns, as in id,x,y,- or x=East,y=North,id=none.")
  private @Nullable String columns;

  @Option(
      names = "--coincident",
      paramLabel = "first|reject",
      order = 15,
      description = "Of stations on one spot keep the first (default), or refuse the file.")
  private @Nullable String coincident;

  Network load(ClassLoader loader, Consumer<String> warnings) {
    NetworkOptions options =
        with(
            with(with(with(options(), "range", range), "source", source), "columns", columns),
            "coincident",
            coincident);
    if (file != null && family == null) {
      return new Networks(loader, warnings).read(file, options);
    }
    if (family != null && file == null) {
      return new Networks(loader, warnings).generate(family, options, seed());
    }
    throw new InputException("give one network: --network FILE or --generate FAMILY:key=value,...");
  }

  /** Refuses an output that cannot be written, or that would replace the input. */
  void requireOutput(@Nullable Path output) {
    if (output == null) {
      return;
    }
    OutputFile.requireWritable(output);
    try {
      if (file != null
          && Files.exists(file)
          && Files.exists(output)
          && Files.isSameFile(file, output)) {
        throw new InputException(
            "cannot write " + output + ": it is the network file; choose another name");
      }
    } catch (IOException e) {
      throw OutputFile.failure(output, e);
    }
  }
}
