package org.sinrlab.formats;

import java.util.List;
import org.sinrlab.formats.internal.Listing;

/**
 * Tells the user where stations stand in a file: by line or, if a line holds several, by number.
 */
final class PlaceNames {
  private String kind = "station";
  private boolean numberedByFormat;
  private int item;
  private int lastItem;
  private int lastLine;
  private boolean linesAreShared;

  void startItem(String itemKind) {
    kind = itemKind;
    numberedByFormat = true;
    item++;
  }

  /** Returns the number of the item that holds the next station, which stands in this line. */
  int next(int line) {
    item += numberedByFormat ? 0 : 1;
    linesAreShared |= line == lastLine && item != lastItem;
    lastLine = line;
    lastItem = item;
    return item;
  }

  /** Returns words such as "line 3" or "features 5, 6 and 7". */
  String of(List<StationEntry> entries) {
    return Listing.numbered(
        linesAreShared ? kind : "line",
        entries.stream().map(entry -> linesAreShared ? entry.item() : entry.line()).toList());
  }
}
