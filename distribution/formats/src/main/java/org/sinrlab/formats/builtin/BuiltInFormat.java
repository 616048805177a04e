package org.sinrlab.formats.builtin;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.sinrlab.formats.NetworkFormat;
import org.sinrlab.formats.TextFile;

/** A format with a fixed name, a description, and a test for its files. */
abstract class BuiltInFormat implements NetworkFormat {
  private final String name;
  private final String description;
  private final Predicate<TextFile> test;

  BuiltInFormat(String name, String description, Predicate<TextFile> test) {
    this.name = name;
    this.description = description;
    this.test = test;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public boolean recognizes(TextFile file) {
    return test.test(file);
  }

  /**
   * Looks for a mark near the top, but not in XML, JSON or our CSV, where a label could spell it.
   */
  static boolean hasMark(TextFile file, Pattern mark) {
    String head = file.head().stripLeading();
    boolean isOther =
        head.startsWith("<") || head.startsWith("{") || StoredSettings.startsOurTable(file);
    return !isOther && mark.matcher(head).find();
  }
}
