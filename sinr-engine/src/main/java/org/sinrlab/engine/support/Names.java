package org.sinrlab.engine.support;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** The names by which users choose things. */
public final class Names {
  private Names() {}

  /** Returns the end of an error message: the likely meant name, if any, and all known ones. */
  public static String hint(String wrong, Collection<String> known) {
    if (known.isEmpty()) {
      return "; there are none";
    }
    String typed = wrong.toLowerCase(Locale.ROOT);
    Function<String, Integer> edits = name -> new DamerauLevenshteinDistance().apply(typed, name);
    String closest = Collections.min(known, Comparator.comparing(edits));
    boolean likely =
        edits.apply(closest) <= Math.max(2, closest.length() / 3)
            && edits.apply(closest) < closest.length();
    return (likely ? "; did you mean '" + closest + "'? Known: " : "; known: ")
        + String.join(", ", known);
  }

  /** Returns a constant's name in lower case, with hyphens between its words. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the names of some constants, in the order of their declaration. */
  public static <E extends Enum<E>> List<String> of(Collection<E> constants) {
    return constants.stream().sorted().map(Names::of).toList();
  }

  /** Returns a class's name in lower case, with hyphens between its words. */
  public static String ofClass(Class<?> type) {
    return type.getSimpleName()
        .replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", "-")
        .toLowerCase(Locale.ROOT);
  }
}
