package org.sinrlab.experiments.internal.paper;

import java.util.List;
import java.util.Map;
import org.sinrlab.reports.Plot;

/**
 * What an experiment's data show.
 *
 * @param holds whether they meet its rule; for a measurement, whether all runs were sound
 * @param text the grounds, a sentence or two a line
 * @param plots by the name of the figure's file
 * @param table a header and rows, or nothing
 */
public record Assessment(
    boolean holds, String text, Map<String, Plot> plots, List<List<String>> table) {
  /** The file name of an experiment's main figure. */
  static final String FIGURE = "figure";

  Assessment(boolean holds, String text, Plot plot) {
    this(holds, text, Map.of(FIGURE, plot), List.of());
  }

  Assessment after(String firstLine) {
    return new Assessment(holds, firstLine + "\n" + text, plots, table);
  }
}
