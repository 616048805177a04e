package org.sinrlab.formats.builtin;

import java.io.IOException;
import java.io.Writer;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.NetworkFormat;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.internal.ColumnChoice.Role;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;

/** Tables of positions as people and spreadsheets save them, and SinrLab's own CSV. */
public final class TableFormat implements NetworkFormat {
  @Override
  public String name() {
    return "table";
  }

  @Override
  public String description() {
    return "rows separated by commas, semicolons, tabs or spaces";
  }

  /** A table has no mark of its own: it is what is left when no other format claims a file. */
  @Override
  public boolean recognizes(TextFile file) {
    return false;
  }

  @Override
  public void read(TextFile file, Survey survey) {
    TableStart start = TableStart.of(file, survey);
    Settings.readComments(file, start.dataLine(), survey);
    Columns columns =
        new Columns(file, survey, start.where(), start.header(), start.sample(), start.width());
    boolean geographic = columns.isGeographic();
    if (geographic) {
      survey.markGeographic();
    }
    // Without delimiters to hold its place, a missing field would shift the ones after it.
    int least = start.delimiter() == Delimiter.SPACES ? start.width() : columns.needed();
    start
        .delimiter()
        .forEachRow(
            file,
            start.dataLine(),
            (row, line) -> {
              int filled = row.size();
              while (filled > 0 && trim(row.get(filled - 1)).isEmpty()) {
                filled--;
              }
              if (filled == 0) {
                return;
              }
              if (row.size() < least || filled > start.width()) {
                throw file.error(
                    new Field("", line, Math.min(row.size(), start.width()) + 1),
                    "the row has "
                        + row.size()
                        + " field(s) where the table has "
                        + start.width()
                        + "; quote a value that holds the separator, and start a remark with #");
              }
              Field label = columns.field(Role.LABEL, row, line);
              survey.add(
                  columns.field(Role.ID, row, line),
                  Objects.requireNonNull(columns.field(geographic ? Role.LON : Role.X, row, line)),
                  Objects.requireNonNull(columns.field(geographic ? Role.LAT : Role.Y, row, line)),
                  columns.field(Role.Z, row, line),
                  label == null || label.text().isEmpty() ? null : label.text());
              Field power = columns.field(Role.POWER, row, line);
              if (power != null) {
                survey.setPower(power);
              }
            });
  }

  @Override
  public Optional<String> extension() {
    return Optional.of(".csv");
  }

  @Override
  public void write(Network network, Writer out, Consumer<String> warnings) throws IOException {
    Settings.writeComments(Settings.of(network), out);
    boolean labelled = network.deployment().hasLabels();
    out.write(
        "id,x,y"
            + (labelled ? ",label" : "")
            + (network.hasUniformPower() ? "" : ",relative-power")
            + "\n");
    CSVPrinter printer =
        new CSVPrinter(out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
    for (int index : Settings.sourceFirst(network)) {
      Station station = network.station(index);
      printer.print(station.id());
      printer.print(station.position().x());
      printer.print(station.position().y());
      if (labelled) {
        printer.print(network.deployment().name(index));
      }
      if (!network.hasUniformPower()) {
        printer.print(network.power(index));
      }
      printer.println();
    }
  }

  /** Strips white space, no-break spaces included. */
  static String trim(String field) {
    return field.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
  }
}
