package org.sinrlab.formats.builtin;

import java.util.regex.Pattern;
import org.sinrlab.formats.TextFile;

/** Recognises the plain-text formats, whose marks may stand anywhere near the top of a file. */
final class TextSignature {
  private TextSignature() {}

  /** Looks for the mark, but not in XML, JSON or our own CSV, where a label could spell it. */
  static boolean isIn(TextFile file, Pattern mark) {
    String head = file.head().stripLeading();
    boolean isOther =
        head.startsWith("<") || head.startsWith("{") || StoredSettings.startsOurTable(file);
    return !isOther && mark.matcher(head).find();
  }
}
