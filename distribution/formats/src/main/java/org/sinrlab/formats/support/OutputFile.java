package org.sinrlab.formats.support;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.InputException;

/**
 * A file that takes its name only once it is whole and on the disk, so that a failure or a power
 * cut leaves the old one intact. It keeps the old one's permissions, and a link stays a link.
 */
public final class OutputFile implements Closeable {
  private static final int MAX_LINKS = 40;

  private final Path target;
  private final @Nullable Path scratch;
  private final FileChannel channel;
  private final OutputStream stream;

  /** Opens a scratch file beside the target. A device or a pipe is written directly. */
  public OutputFile(Path path) throws IOException {
    target = followLinks(path);
    if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
      scratch = null;
      channel = FileChannel.open(target, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
    } else {
      scratch = target.resolveSibling(".sinr-" + UUID.randomUUID() + ".part");
      // This also holds when Ctrl-C ends the program.
      scratch.toFile().deleteOnExit();
      channel = FileChannel.open(scratch, StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW);
      copyOwnership(target, scratch);
    }
    stream =
        new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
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

  /** Writes CSV. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
  public static void writeCsv(Path target, Stream<List<String>> rows) {
    write(
        target,
        out ->
            new CSVPrinter(out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())
                .printRecords(rows.map(row -> row.stream().map(OutputFile::defused).toList())));
  }

  /** Refuses, before any work is done, a path that plainly cannot be written. */
  public static void requireWritable(Path path) {
    Path target = destination(path);
    Path folder = target.getParent();
    if (folder == null || Files.isDirectory(target)) {
      throw new InputException("cannot write " + path + ": it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException("cannot write " + path + ": there is no folder " + folder);
    }
    if (!Files.isWritable(Files.exists(target) ? target : folder)) {
      throw new InputException("cannot write " + path + ": permission denied");
    }
  }

  /** Returns the place that a path leads to, whether or not a file is there yet. */
  public static Path destination(Path path) {
    try {
      return followLinks(path);
    } catch (IOException e) {
      throw failure(path, e);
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

  /** Returns the stream to write to. Closing it only flushes it. */
  public OutputStream stream() {
    return stream;
  }

  /** Gives the file its name. */
  public void commit() throws IOException {
    stream.flush();
    if (scratch != null) {
      channel.force(true);
      channel.close();
      Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      if (scratch != null) {
        Files.deleteIfExists(scratch);
      }
    }
  }

  private static Path followLinks(Path path) throws IOException {
    Path place = path.toAbsolutePath();
    for (int links = 0; links < MAX_LINKS; links++) {
      Path folder = place.getParent();
      if (folder != null && Files.isDirectory(folder)) {
        place = folder.toRealPath().resolve(place.getFileName());
      }
      if (isDescriptor(place) || !Files.isSymbolicLink(place)) {
        return place;
      }
      place = place.resolveSibling(Files.readSymbolicLink(place));
    }
    throw new FileSystemException(path.toString(), null, "its links form a loop");
  }

  /** Tells whether a path stands for an open file of a process, as /dev/stdout does in the end. */
  private static boolean isDescriptor(Path place) {
    return place.toString().matches("/dev/fd/\\d+|/proc/.*/fd/\\d+");
  }

  private static void copyOwnership(Path from, Path to) {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null || !Files.exists(from)) {
      return;
    }
    try {
      PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (IOException notAllowed) {
      // Only a privileged user may give a file away, and some file systems have no permissions.
    }
  }

  private static String defused(String cell) {
    return !cell.isEmpty() && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0 && !Numbers.isNumber(cell)
        ? "'" + cell
        : cell;
  }

  /** What goes into a text file. */
  @FunctionalInterface
  public interface Content {
    /** Writes it. */
    void writeTo(Writer out) throws IOException;
  }
}
