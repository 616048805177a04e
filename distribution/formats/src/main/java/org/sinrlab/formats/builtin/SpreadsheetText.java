package org.sinrlab.formats.builtin;

import java.util.regex.Pattern;

/**
 * Keeps a label from being run as a formula when a spreadsheet opens our CSV. A file that has such
 * a label puts an apostrophe in front of it, and in front of any label that starts with one.
 */
final class SpreadsheetText {
  /** The signs that start a formula, their full-width forms, and a tab or return before any. */
  private static final Pattern FORMULA =
      Pattern.compile("[\\t\\r]|[\\s\\h]*+[-=+@\\uff0d\\uff1d\\uff0b\\uff20]");

  private SpreadsheetText() {}

  static boolean looksLikeFormula(String label) {
    return FORMULA.matcher(label).lookingAt();
  }

  static String escape(String label) {
    return looksLikeFormula(label) || label.startsWith("'") ? "'" + label : label;
  }

  /**
   * Undoes {@link #escape}. A label whose apostrophe a spreadsheet has dropped is right as it is.
   */
  static String unescape(String cell) {
    return cell.startsWith("'") && escape(cell.substring(1)).equals(cell)
        ? cell.substring(1)
        : cell;
  }
}
