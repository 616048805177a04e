package org.sinrlab.formats.builtin.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.InputException;

/** A table in a text file: rows of fields between separators, with titles and comments around. */
public final class TextTable implements Table {
  private final TextFile file;
  private final TableStart start;
  private final List<Field> innerComments = new ArrayList<>();

  private record TextRow(List<String> fields, int line) implements TableRow {
    @Override
    public int size() {
      return fields.size();
    }

    @Override
    public Field cell(int column) {
      return new Field(column < fields.size() ? fields.get(column) : "", line, column + 1);
    }
  }

  /** Finds where and how the table begins. */
  public TextTable(TextFile file, Survey survey) {
    this.file = file;
    start = TableStart.of(file, survey);
  }

  /** Returns the comments above the rows. */
  public List<Field> leadingComments() {
    return file.lines()
        .limit(start.dataLine() - 1L)
        .filter(line -> Delimiter.isComment(line.text()))
        .toList();
  }

  /** Returns the comments among and below the rows, once those have been read. */
  public List<Field> innerComments() {
    return innerComments;
  }

  /** Tells whether a comment has the shape of a row, as that of a station called "#5" has. */
  public boolean isShapedLikeARow(Field comment) {
    List<String> fields = start.delimiter().trimmedFields(comment.text());
    if (fields.size() > width() || Cells.numbers(fields) < 2) {
      return comment.text().matches("\"?#(?:N/A|[A-Z/0]++[!?]).*");
    }
    List<String> model = start.sample().isEmpty() ? List.of() : start.sample().get(0);
    return IntStream.range(1, Math.min(model.size(), fields.size()))
        .allMatch(k -> !Numbers.isNumber(model.get(k)) || Numbers.isNumber(fields.get(k)));
  }

  @Override
  public List<String> header() {
    return start.header();
  }

  @Override
  public int width() {
    return start.width();
  }

  @Override
  public Field where() {
    return start.where();
  }

  @Override
  public List<TableRow> sample() {
    return start.sample().stream()
        .<TableRow>map(fields -> new TextRow(fields, start.dataLine()))
        .toList();
  }

  @Override
  public void forEachRow(Consumer<TableRow> action) {
    innerComments.clear();
    // Without delimiters to hold its place, a missing field would shift the ones after it.
    int least = start.delimiter() == Delimiter.SPACES ? width() : 0;
    start
        .delimiter()
        .forEachRow(
            file,
            start.dataLine(),
            innerComments::add,
            (fields, line) -> {
              TextRow row = new TextRow(fields, line);
              int filled = Delimiter.trimmed(fields).size();
              if (filled == 0) {
                return;
              }
              if (row.size() < least || filled > width()) {
                throw wrongWidth(file, row, width());
              }
              action.accept(row);
            });
  }

  static InputException wrongWidth(TextFile file, TableRow row, int width) {
    String remedy = row.size() > width ? "quote a value that holds the separator" : "complete it";
    return file.error(
        row.cell(Math.min(row.size(), width)),
        "the row has %s field(s) where the table has %s; %s, and start a remark with #"
            .formatted(row.size(), width, remedy));
  }
}
