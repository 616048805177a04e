package org.sinrlab.formats.builtin.table;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.support.Numbers;

/**
 * Reads the stations' powers, which the model needs as plain factors and files often give in dBm.
 */
final class PowerColumn {
  private static final Pattern DECIBELS =
      Pattern.compile("(?i)dbm|(?<![a-z])db[wi]?(?![a-z])|(?-i:dB|(?<=[a-z])Db)");
  private static final Pattern LINEAR =
      Pattern.compile("(?i)relative|linear|watt|(?<![a-z])[mk]?w(?![a-z])|(?-i:[a-z]W$)");
  private static final String REMEDY =
      "if the values are in dBm, put dBm into the column's name, and they are converted";

  private final TextFile file;
  private final Survey survey;
  private final int column;
  private final boolean inDecibels;
  private double weakest = Double.POSITIVE_INFINITY;

  PowerColumn(
      Table table, int column, Predicate<TableRow> isStation, TextFile file, Survey survey) {
    this.file = file;
    this.survey = survey;
    this.column = column;
    String name = table.name(column);
    inDecibels = DECIBELS.matcher(name).find();
    if (inDecibels) {
      table.forEachRow(
          row -> {
            if (isStation.test(row)) {
              weakest = Math.min(weakest, level(row));
            }
          });
      survey.warn(
          "the powers under "
              + Numbers.quote(name)
              + " are converted from decibels: the weakest station has power 1 and reaches the range; for another reference, give linear values in a column called relative-power");
    } else if (!LINEAR.matcher(name).find()) {
      survey.warn(
          "the powers are taken as linear, with 1 for a station that reaches the range; " + REMEDY);
    }
  }

  /** Gives the station that was just added the power in its row. */
  void read(TableRow row) {
    Field cell = Cells.withText(row.cell(column), row.value(column));
    if (inDecibels) {
      survey.setPower(
          Cells.withText(cell, Double.toString(StrictMath.pow(10, (level(row) - weakest) / 10))));
    } else if (Numbers.parse(cell.text()) <= 0) {
      throw file.error(cell, Numbers.quote(cell.text()) + " is not a linear power; " + REMEDY);
    } else {
      survey.setPower(cell);
    }
  }

  private double level(TableRow row) {
    double level = Numbers.parse(row.value(column));
    if (!Double.isFinite(level)) {
      throw file.error(
          row.cell(column), Numbers.quote(row.value(column)) + " is not a power in decibels");
    }
    return level;
  }
}
