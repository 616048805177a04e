package org.sinrlab.formats;

import org.jspecify.annotations.Nullable;

/**
 * A station as the file gives it.
 *
 * @param id its ID as the file spells it, if it has one
 * @param item the number, from 1, of the feature, record or other item that holds it
 */
record StationEntry(
    @Nullable Field id,
    @Nullable String label,
    double x,
    double y,
    int item,
    int line,
    int xColumn,
    int yColumn) {

  StationEntry movedTo(double newX, double newY) {
    return new StationEntry(id, label, newX, newY, item, line, xColumn, yColumn);
  }
}
