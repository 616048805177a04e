package org.sinrlab.formats.support;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.sinrlab.model.InputException;

/**
 * A file that takes its name only once it is whole, so that a failure leaves the old one intact.
 */
public final class OutputFile implements Closeable {
  private final Path target;
  private final Path written;
  private final OutputStream stream;

  /** Opens a scratch file beside the target. A device, a pipe or a link is written directly. */
  public OutputFile(Path target) throws IOException {
    this.target = target;
    boolean special =
        Files.exists(target, LinkOption.NOFOLLOW_LINKS)
            && !Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS);
    written = special ? target : target.resolveSibling(".sinr-" + UUID.randomUUID() + ".part");
    stream = new BufferedOutputStream(Files.newOutputStream(written), 1 << 16);
  }

  /** Writes a whole text file in UTF-8, or throws an {@link InputException} that says why not. */
  public static void write(Path target, Content content) {
    try (OutputFile file = new OutputFile(target)) {
      Writer out =
          new BufferedWriter(new OutputStreamWriter(file.stream(), StandardCharsets.UTF_8));
      content.writeTo(out);
      out.flush();
      file.commit();
    } catch (IOException e) {
      throw failure(target, e);
    }
  }

  /** Refuses, before any work is done, a path that plainly cannot be written. */
  public static void requireWritable(Path target) {
    Path folder = target.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(target)) {
      throw new InputException("cannot write " + target + ": it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException("cannot write " + target + ": there is no folder " + folder);
    }
    if (!Files.isWritable(Files.exists(target) ? target : folder)) {
      throw new InputException("cannot write " + target + ": permission denied");
    }
  }

  /** Makes a folder with its parents, if it is not there, and returns it. */
  public static Path folder(Path folder) {
    try {
      return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(
          "cannot make the folder "
              + folder
              + ": "
              + (Files.exists(folder) ? "it is a file" : reason(e)),
          e);
    }
  }

  /** Returns the error for a file that could not be written. */
  public static InputException failure(Path target, IOException cause) {
    return new InputException("cannot write " + target + ": " + reason(cause), cause);
  }

  /** Says in a few words why a file operation failed. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, e.toString()).toLowerCase(Locale.ROOT);
  }

  /** Returns the stream to write to. */
  public OutputStream stream() {
    return stream;
  }

  /** Gives the file its name. */
  public void commit() throws IOException {
    stream.close();
    if (!written.equals(target)) {
      Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      stream.close();
    } finally {
      if (!written.equals(target)) {
        Files.deleteIfExists(written);
      }
    }
  }

  /** What goes into a text file. */
  @FunctionalInterface
  public interface Content {
    /** Writes it. */
    void writeTo(Writer out) throws IOException;
  }
}
