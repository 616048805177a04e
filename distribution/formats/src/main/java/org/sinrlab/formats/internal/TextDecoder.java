package org.sinrlab.formats.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.InputException;

/** Turns a file's bytes into text: by its mark, else as UTF-16 or UTF-8, else by a code page. */
public final class TextDecoder {
  /** How many bytes are looked at to tell the encoding. */
  static final int HEAD = 1 << 16;

  private static final Pattern XML_ENCODING =
      Pattern.compile("^<\\?xml[^>]{0,80}encoding\\s*=\\s*[\"']([\\w-]+)");

  private final String name;
  private final String head;
  private final @Nullable Charset wide;

  private TextDecoder(String name, byte[] bytes) {
    this.name = name;
    head = new String(bytes, 0, Math.min(HEAD, bytes.length), StandardCharsets.ISO_8859_1);
    wide = wideCharset(head);
  }

  /**
   * Returns the text.
   *
   * @throws InputException if the bytes are not text, saying what they are
   */
  public static String decode(String name, byte[] bytes, Consumer<String> warnings) {
    return requireText(name, bytes).text(bytes, warnings);
  }

  /** Refuses what the first bytes show not to be text, so that the rest need not be read. */
  static TextDecoder requireText(String name, byte[] bytes) {
    TextDecoder decoder = new TextDecoder(name, bytes);
    String head = decoder.head;
    long controls = head.chars().filter(c -> c < '\t' || (c > '\r' && c < '\32')).count();
    boolean hasControls = head.indexOf(0) >= 0 || controls > 3 + head.length() / 50;
    if (head.startsWith("%PDF-") || (decoder.wide == null && hasControls)) {
      throw decoder.binary();
    }
    return decoder;
  }

  private String text(byte[] bytes, Consumer<String> warnings) {
    String text;
    try {
      text =
          (wide == null ? StandardCharsets.UTF_8 : wide)
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes))
              .toString();
    } catch (CharacterCodingException e) {
      if (wide != null && BinaryKinds.of(head).isPresent()) {
        throw binary();
      }
      if (wide != null || head.startsWith("\357\273\277")) {
        throw new InputException(
            name + ": the text is damaged or cut off; save it again as UTF-8", e);
      }
      text = new String(bytes, codePage(warnings));
    }
    if (text.indexOf(0) >= 0) {
      throw binary();
    }
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\uFEFF') {
      start++;
    }
    // Old DOS programs end a file with Ctrl-Z.
    return text.substring(start, text.endsWith("\32") ? text.length() - 1 : text.length());
  }

  private Charset codePage(Consumer<String> warnings) {
    Matcher declared = XML_ENCODING.matcher(head);
    try {
      if (declared.find()
          && Charset.isSupported(declared.group(1))
          && !declared.group(1).matches("(?i)utf.*")) {
        return Charset.forName(declared.group(1));
      }
    } catch (IllegalCharsetNameException e) {
      throw new InputException(name + ": '" + declared.group(1) + "' is not an encoding", e);
    }
    warnings.accept(name + ": not UTF-8, so read as Windows-1252; this affects names only");
    return Charset.forName("windows-1252");
  }

  private static @Nullable Charset wideCharset(String head) {
    if (head.startsWith("\377\376\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (head.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32BE");
    }
    if (head.startsWith("\377\376") || mostlyZero(head, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    return head.startsWith("\376\377") || mostlyZero(head, 0) ? StandardCharsets.UTF_16BE : null;
  }

  /** UTF-16 without a mark shows as a zero in one byte of most pairs, and not in the other. */
  private static boolean mostlyZero(String head, int side) {
    long pairs =
        IntStream.range(0, head.length() / 2)
            .filter(k -> head.charAt(2 * k + side) == 0 && head.charAt(2 * k + 1 - side) != 0)
            .count();
    return pairs > head.length() / 4;
  }

  private InputException binary() {
    return new InputException(
        name
            + ": not a text file but "
            + BinaryKinds.of(head)
                .orElse("binary data, or text with zero bytes in it; export the stations as CSV"));
  }
}
