package org.sinrlab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.model.InputException;

/** The files that a command reads and writes. It refuses an output that would replace another. */
final class FileClaims {
  private final Map<Path, String> claimed = new LinkedHashMap<>();

  /** Notes an input, which a message would call by this role. */
  void reads(Path path, String role) {
    claimed.put(path, role);
  }

  /** Notes the output of an option, before any work, and refuses one that cannot be written. */
  void writes(Path path, String option) {
    OutputFile.requireWritable(path);
    claimed.forEach(
        (other, role) -> {
          if (isSame(path, other)) {
            throw new InputException(
                "cannot write " + path + ": it is " + role + "; choose another name");
          }
        });
    claimed.put(path, "also written by " + option);
  }

  /** Makes the folder of {@code --figures}, and notes the figures with these names in it. */
  void draws(Path folder, String... names) {
    OutputFile.folder(folder);
    for (String name : names) {
      Stream.of(".svg", ".png", ".pdf")
          .forEach(type -> writes(folder.resolve(name + type), "--figures"));
    }
  }

  /** A device, such as /dev/null, can take any number of outputs. */
  private static boolean isSame(Path output, Path other) {
    try {
      if (Files.exists(output) && Files.exists(other)) {
        return Files.isRegularFile(output) && Files.isSameFile(output, other);
      }
      return OutputFile.destination(output).equals(OutputFile.destination(other));
    } catch (IOException e) {
      throw OutputFile.failure(output, e);
    }
  }
}
