package org.sinrlab.formats.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.model.InputException;

/** Loads a file's bytes, and unpacks them if they are gzip, a ZIP archive or an xlsx workbook. */
public final class FileBytes {
  /** The limit on a file's size, before and after unpacking. */
  static final int LIMIT = 1 << 30;

  private FileBytes() {}

  /**
   * Returns the bytes of the text that a file holds.
   *
   * @throws InputException if there is none, or it is too large
   */
  public static byte[] read(Path path, Consumer<String> warnings) {
    String name = path.toString();
    byte[] bytes = load(path);
    if (isGzip(bytes)) {
      bytes = gunzip(name, bytes);
    }
    return isZip(bytes) ? ZipContent.unpack(name, bytes, warnings) : bytes;
  }

  static void requireWithinLimit(String name, long unpackedSize) {
    if (unpackedSize > LIMIT) {
      throw new InputException(name + ": unpacked, the file is larger than the limit of 1 GiB");
    }
  }

  private static byte[] load(Path path) {
    String name = path.toString();
    try (InputStream in = Files.newInputStream(path)) {
      if (Files.size(path) > LIMIT) {
        throw tooLarge(name);
      }
      byte[] head = in.readNBytes(TextDecoder.HEAD);
      if (!isGzip(head) && !isZip(head)) {
        TextDecoder.requireText(name, head);
      }
      byte[] all =
          new SequenceInputStream(new ByteArrayInputStream(head), in).readNBytes(LIMIT + 1);
      if (all.length > LIMIT) {
        throw tooLarge(name);
      }
      return all;
    } catch (IOException e) {
      throw new InputException("cannot read " + name + ": " + OutputFile.reason(e), e);
    }
  }

  private static byte[] gunzip(String name, byte[] packed) {
    try (InputStream counted = new GZIPInputStream(new ByteArrayInputStream(packed));
        InputStream kept = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      requireWithinLimit(name, counted.skip(LIMIT + 1L));
      return kept.readAllBytes();
    } catch (IOException e) {
      throw new InputException(name + ": the gzip file is damaged or cut off", e);
    }
  }

  private static boolean isGzip(byte[] bytes) {
    return bytes.length >= 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
  }

  /** An archive starts with an entry or, if it is empty, with its closing record. */
  private static boolean isZip(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    return start.equals("PK\3\4") || start.equals("PK\5\6");
  }

  private static InputException tooLarge(String name) {
    return new InputException(name + ": the file is larger than the limit of 1 GiB");
  }
}
