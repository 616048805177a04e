package org.sinrlab.formats.builtin;

import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.support.Numbers;

/** JBotSim's plain text: the two ranges, a line for each node, and links, which are ignored. */
public final class JbotsimPlainFormat extends BuiltInFormat {
  private static final Pattern START = Pattern.compile("\\s*+cR\\h++\\S++\\s++sR\\h");
  private static final Pattern NODE =
      Pattern.compile(
          "(\\S++)\\h++[\\w.]*+\\[(?:x\\h*+=)?([^,\\]]*+),\\h*+(?:y\\h*+=)?([^,\\]]*+)(?:,\\h*+(?:z\\h*+=)?([^,\\]]*+))?\\]");

  /** Creates the format. */
  public JbotsimPlainFormat() {
    super(
        "jbotsim-plain",
        "JBotSim plain topologies, with their communication range",
        file -> START.matcher(file.head()).lookingAt());
  }

  @Override
  public void read(TextFile file, Survey survey) {
    file.lines().forEach(line -> readLine(line, file, survey));
  }

  private static void readLine(Field line, TextFile file, Survey survey) {
    String text = line.text().strip();
    Matcher node = NODE.matcher(text);
    if (node.matches()) {
      IntFunction<Field> part =
          group ->
              new Field(
                  Objects.requireNonNullElse(node.group(group), ""),
                  line.line(),
                  node.start(group) + 1);
      survey.add(part.apply(1), part.apply(2), part.apply(3), part.apply(4), null);
    } else if (text.matches("cR\\h.*")) {
      JbotsimFormat.setRange(new Field(text.substring(2).strip(), line.line(), 1), survey);
    } else if (!text.matches("|sR\\h.*|\\S++\\h++<?-->\\h++\\S++")) {
      throw file.error(
          line,
          "expected a JBotSim node such as '0 [x = 1.5, y = 2.5]', not " + Numbers.quote(text));
    }
  }
}
