package org.sinrlab.formats.builtin;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.builtin.table.TableReader;
import org.sinrlab.formats.builtin.table.TextTable;
import org.sinrlab.formats.internal.Listing;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;

/** Tables of positions as people and spreadsheets save them, and SinrLab's own CSV. */
public final class TableFormat extends BuiltInFormat {
  /** A table has no mark of its own: it is what is left when no other format claims a file. */
  public TableFormat() {
    super(
        "table",
        "rows separated by commas, semicolons, tabs or spaces, or an xlsx sheet",
        file -> false);
  }

  @Override
  public void read(TextFile file, Survey survey) {
    if (!StoredSettings.startsOurTable(file)) {
      UnreadTexts.refuse(file);
    }
    TextTable table = new TextTable(file, survey);

    List<Field> leading = table.leadingComments();
    StoredSettings settings = StoredSettings.ofComments(leading, file, survey);
    TableReader reader = new TableReader(table, file, survey);
    if (settings.isOurs()) {
      reader.setOwnFormat(
          settings.escapesLabels() ? SpreadsheetText::unescape : UnaryOperator.identity());
    }
    reader.read();
    table.innerComments().forEach(settings::warnIfSetting);
    List<Integer> rowLike =
        Stream.concat(leading.stream(), table.innerComments().stream())
            .filter(table::isShapedLikeARow)
            .map(Field::line)
            .toList();
    if (!rowLike.isEmpty()) {
      survey.warn(
          "skipped %s comment(s) with the shape of a row, in %s; if a station's name starts with #, put it in double quotes"
              .formatted(rowLike.size(), Listing.numbered("line", rowLike)));
    }
  }

  @Override
  public Optional<String> extension() {
    return Optional.of(".csv");
  }

  @Override
  public void write(Network network, Writer out, Consumer<String> warnings) throws IOException {
    boolean labelled = network.deployment().hasLabels();
    boolean escapes =
        labelled
            && IntStream.range(0, network.size())
                .mapToObj(network.deployment()::name)
                .anyMatch(SpreadsheetText::looksLikeFormula);
    StoredSettings.writeComments(StoredSettings.of(network, escapes), out);
    out.write(
        "id,x,y%s%s\n"
            .formatted(
                (labelled ? ",label" : ""), (network.hasUniformPower() ? "" : ",relative-power")));
    CSVPrinter printer =
        new CSVPrinter(out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
    for (int index : StoredSettings.sourceFirst(network)) {
      Station station = network.station(index);
      printer.print(station.id());
      printer.print(station.position().x());
      printer.print(station.position().y());
      if (labelled) {
        String label = network.deployment().name(index);
        printer.print(escapes ? SpreadsheetText.escape(label) : label);
      }
      if (!network.hasUniformPower()) {
        printer.print(network.power(index));
      }
      printer.println();
    }
  }
}
