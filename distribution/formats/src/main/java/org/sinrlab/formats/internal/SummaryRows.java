package org.sinrlab.formats.internal;

/** The rows in which spreadsheets add up a table. */
public final class SummaryRows {
  private SummaryRows() {}

  /** Tells whether this is a word with which such a row starts. */
  public static boolean isHeading(String cell) {
    return cell.matches("(?i)(?:grand )?(?:total|sum|average|mean)s?:?");
  }
}
