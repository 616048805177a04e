package org.sinrlab.formats.internal;

import org.sinrlab.formats.support.Numbers;

/** The rows in which spreadsheets add up a table. */
public final class SummaryRows {
  private SummaryRows() {}

  /** Tells whether this is a word with which such a row starts. */
  public static boolean isHeading(String cell) {
    return cell.matches("(?i)(?:grand )?(?:total|sum|average|mean)s?:?");
  }

  /** Returns the error for a last row that is named by such a word. */
  public static String refusal(String heading) {
    return Numbers.quote(heading) + " looks like a summary row, not a station; remove or rename it";
  }
}
