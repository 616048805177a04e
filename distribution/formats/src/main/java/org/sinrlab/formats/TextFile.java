package org.sinrlab.formats;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sinrlab.formats.internal.FileBytes;
import org.sinrlab.formats.internal.TextDecoder;
import org.sinrlab.model.InputException;

/** The decoded content of a file, whatever its encoding and line ends. */
public final class TextFile {

  private static final int MAX_LINE = 10_000_000;
  private static final int HEAD = 1 << 16;

  private final String name;
  private final String text;

  private TextFile(String name, String text) {
    this.name = name;
    this.text = text;
  }

  /**
   * Reads a file of up to 1 GiB, before and after unpacking. A gzip file or a ZIP archive gives the
   * text inside, and an xlsx workbook gives a sheet as CSV.
   *
   * @throws InputException if it cannot be read or is not text
   */
  public static TextFile read(Path path, Consumer<String> warnings) {
    String name = path.toString();
    String text = TextDecoder.decode(name, FileBytes.read(path, warnings), warnings);
    return new TextFile(name, text.replace("\r\n", "\n").replace('\r', '\n'));
  }

  /** Returns the content, without a byte-order mark, and with each line end as a line feed. */
  public String text() {
    return text;
  }

  /** Returns the first 65,536 characters, which is enough to recognise a format. */
  public String head() {
    return text.substring(0, Math.min(HEAD, text.length()));
  }

  /** Returns the lines with their numbers, lazily. A line may have ten million characters. */
  public Stream<Field> lines() {
    int[] number = {0};
    return text.lines()
        .map(
            line -> {
              number[0]++;
              if (line.length() > MAX_LINE) {
                throw error(
                    new Field("", number[0], 1),
                    "the line is longer than the limit of " + MAX_LINE + " characters");
              }
              return new Field(line, number[0], 1);
            });
  }

  /** Returns, for throwing, an error that names this file. */
  public InputException error(String message) {
    return new InputException(name + ": " + message);
  }

  /** Returns, for throwing, an error that names this file and a place in it. */
  public InputException error(Field where, String message) {
    return new InputException(
        name + ", line " + where.line() + ", column " + where.column() + ": " + message);
  }

  /** Returns the file's path as it was given. */
  public String name() {
    return name;
  }
}
