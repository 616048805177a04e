package org.sinrlab.experiments.internal.store;

import com.google.common.hash.Hashing;
import com.google.common.hash.HashingInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.model.InputException;

/**
 * A sweep's own copies of its network files. Runs read these, so they run on the very bytes that
 * were hashed, whatever happens to the originals.
 */
public final class NetworkCopies {
  private static final String FOLDER = "networks";

  private final Path sweep;
  private final Map<String, String> digests = new TreeMap<>();
  private final Map<String, String> places = new TreeMap<>();

  /** Copies files, given by their names in the plan, into a sweep's folder. */
  NetworkCopies(Path sweep, Map<String, Path> originals) {
    this.sweep = sweep;
    originals.forEach(this::copy);
  }

  /** Returns the SHA-256 of a file. */
  public String digest(String name) {
    return Objects.requireNonNull(digests.get(name));
  }

  /** Returns the copy of a file. */
  public Path path(String name) {
    return sweep.resolve(Objects.requireNonNull(places.get(name)));
  }

  /** Returns where each copy is, relative to the sweep's folder. */
  Map<String, String> places() {
    return places;
  }

  private void copy(String name, Path original) {
    Path incoming = OutputFile.folder(sweep.resolve(FOLDER)).resolve(".incoming");
    try (HashingInputStream in =
            new HashingInputStream(Hashing.sha256(), Files.newInputStream(original));
        OutputFile out = new OutputFile(incoming)) {
      in.transferTo(out.stream());
      out.commit();
      String digest = in.hash().toString();
      digests.put(name, digest);
      places.put(name, FOLDER + "/" + digest.substring(0, 16) + "/" + original.getFileName());
      OutputFile.folder(path(name).resolveSibling(""));
      Files.move(incoming, path(name), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new InputException(
          "cannot copy " + original + " into " + sweep + ": " + OutputFile.reason(e), e);
    }
  }
}
