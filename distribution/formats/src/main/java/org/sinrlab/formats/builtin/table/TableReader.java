package org.sinrlab.formats.builtin.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.internal.ColumnChoice;
import org.sinrlab.formats.internal.ColumnChoice.Role;
import org.sinrlab.formats.internal.ColumnNames;
import org.sinrlab.formats.internal.Listing;
import org.sinrlab.formats.internal.SummaryRows;
import org.sinrlab.formats.support.Numbers;

/** Puts a table's rows into a survey, and warns of what it leaves out or takes on trust. */
public final class TableReader {
  private static final Pattern LENGTH_UNIT =
      Pattern.compile("(?i).*[(\\[_ ](?:[mck]?m|ft|met(?:er|re)s?|px)[)\\]]?");

  private final Table table;
  private final TextFile file;
  private final Survey survey;
  private final Columns columns;
  private final GeoreferencedStations stations;
  private final DegreeCheck degrees = new DegreeCheck();
  private final List<Integer> otherShapes = new ArrayList<>();
  private String system = "";
  private boolean isOurs;
  private UnaryOperator<String> labelDecoder = UnaryOperator.identity();
  private @Nullable TableRow lastRow;

  /** Works out the columns, with the user's {@code --columns}. */
  public TableReader(Table table, TextFile file, Survey survey) {
    this(table, survey.columns().map(ColumnChoice::parse).orElse(ColumnChoice.NONE), file, survey);
  }

  /** Works out the columns, with this choice. */
  public TableReader(Table table, ColumnChoice choice, TextFile file, Survey survey) {
    this.table = table;
    this.file = file;
    this.survey = survey;
    columns = new Columns(table, choice, file, survey);
    stations = new GeoreferencedStations(file, survey);
  }

  /** Names the reference system of x and y, such as "EPSG:4326". */
  public void setReferenceSystem(String name) {
    system = name;
  }

  /** Says that SinrLab wrote the file, so x and y are planar, and how its labels are decoded. */
  public void setOwnFormat(UnaryOperator<String> decoder) {
    isOurs = true;
    labelDecoder = decoder;
  }

  /** Reads every row. */
  public void read() {
    int needed = columns.needed();
    PowerColumn powers =
        columns.of(Role.POWER) < 0
            ? null
            : new PowerColumn(table, columns.of(Role.POWER), columns::isStation, file, survey);
    table.forEachRow(
        row -> {
          if (row.size() < needed) {
            throw TextTable.wrongWidth(file, row, table.width());
          }
          if (table instanceof RecordTable records) {
            survey.startItem(records.kind());
          }
          if (add(row) && powers != null) {
            powers.read(row);
          }
          lastRow = row;
        });
    stations.finish();
    if (!otherShapes.isEmpty()) {
      survey.warn(
          "skipped %s whose geometry is not one point, in %s"
              .formatted(otherShapes.size(), Listing.numbered("line", otherShapes)));
    }
    if (!LENGTH_UNIT.matcher(table.name(columns.east())).matches()) {
      degrees.warning(columns).ifPresent(survey::warn);
    }
    IntStream.range(0, table.header().size())
        .filter(k -> !columns.isUsed(k))
        .forEach(this::warnOfUnused);
    checkForSummary();
  }

  /** Adds the row's station, and tells whether there was one. */
  private boolean add(TableRow row) {
    Field x = coordinate(row, columns.east());
    Field y = coordinate(row, columns.north());
    Field z = cell(row, Role.Z);
    String rowSystem = system;
    if (columns.east() == columns.north() && !x.text().isEmpty()) {
      WktPoint point = WktPoint.parse(x.text()).orElse(null);
      if (point == null && !WktPoint.isGeometry(x.text())) {
        throw file.error(x, Numbers.quote(x.text()) + " is not a point such as POINT (2.5 3.5)");
      }
      if (point == null) {
        otherShapes.add(x.line());
        return false;
      }
      z = z == null ? Cells.withText(x, point.z()) : z;
      y = Cells.withText(x, point.y());
      x = Cells.withText(x, point.x());
      rowSystem = point.system().isEmpty() ? system : point.system();
    }
    if (columns.isGeographic()) {
      rowSystem = GeoreferencedStations.LONGITUDE_LATITUDE;
    } else if (rowSystem.isEmpty() && !isOurs) {
      degrees.add(x.text(), y.text());
    }
    Field id = cell(row, Role.ID);
    // A record may lack any of its fields, but a gap in a table's IDs is a mistake.
    boolean lacksId = id != null && id.text().isEmpty() && table instanceof RecordTable;
    stations.add(rowSystem, lacksId ? null : id, x, y, z, label(row));
    return !x.text().isEmpty() && !y.text().isEmpty();
  }

  private static Field coordinate(TableRow row, int column) {
    String value = row.value(column);
    return Cells.withText(row.cell(column), Cells.isMissing(value) ? "" : value);
  }

  private @Nullable Field cell(TableRow row, Role role) {
    int column = columns.of(role);
    return column < 0 ? null : Cells.withText(row.cell(column), row.value(column));
  }

  private @Nullable String label(TableRow row) {
    int column = columns.of(Role.LABEL);
    String label = column < 0 ? "" : labelDecoder.apply(row.cell(column).text());
    return columns.isLabel(label) ? label : null;
  }

  private void warnOfUnused(int column) {
    String name = table.name(column);
    String unused = "the column " + Numbers.quote(name) + " is not used";
    boolean hasNumbers = table.sampleOf(column).stream().anyMatch(Numbers::isNumber);
    if (hasNumbers && columns.of(Role.POWER) < 0 && ColumnNames.suggestsPower(name)) {
      survey.warn(
          "%s, so all stations have one power; --columns power=%s reads it"
              .formatted(unused, table.reference(column)));
    } else if (hasNumbers && ColumnNames.suggestsRange(name)) {
      survey.warn(unused + ": all stations share one range, which --range sets");
    } else if (ColumnNames.suggestsSetting(name)) {
      survey.warn(unused + "; options such as --alpha and --source choose the settings");
    } else if (isOurs && !table.sampleOf(column).isEmpty()) {
      survey.warn(
          unused + "; the columns of a SinrLab network are id, x, y, label and relative-power");
    }
  }

  /** A row that is named by such a word is refused, here or, if that is its ID, by the survey. */
  private void checkForSummary() {
    TableRow row = lastRow;
    if (row == null || isOurs || !columns.isStation(row) || !(table instanceof TextTable)) {
      return;
    }
    if (columns.of(Role.ID) < 0 && SummaryRows.isHeading(row.value(0))) {
      throw file.error(row.cell(0), SummaryRows.refusal(row.value(0)));
    }
    if (IntStream.range(0, table.width())
        .anyMatch(k -> k != columns.of(Role.ID) && SummaryRows.isHeading(row.value(k)))) {
      survey.warn(
          "line "
              + row.cell(0).line()
              + " looks like a summary row, but is taken as a station; remove it if it is none");
    }
  }
}
