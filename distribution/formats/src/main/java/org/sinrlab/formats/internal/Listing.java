package org.sinrlab.formats.internal;

import java.util.Collection;
import java.util.List;
import org.sinrlab.formats.support.Numbers;

/** Lists in messages, cut off before they fill the screen. */
public final class Listing {
  private static final int SHOWN = 5;

  private Listing() {}

  /** Returns "a, b and c", or the first few items and an ellipsis. */
  public static String some(List<String> items) {
    int last = items.size() - 1;
    if (items.size() > SHOWN) {
      return String.join(", ", items.subList(0, SHOWN)) + ", ...";
    }
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Returns the first few items, each in quotes. */
  public static String quoted(Collection<String> items) {
    return some(items.stream().limit(SHOWN + 1).map(Numbers::quote).toList());
  }

  /** Returns words such as "line 3" or "lines 3 and 4". */
  public static String numbered(String noun, Collection<Integer> numbers) {
    List<String> shown = numbers.stream().distinct().limit(SHOWN + 1).map(String::valueOf).toList();
    return noun + (shown.size() == 1 ? " " : "s ") + some(shown);
  }
}
