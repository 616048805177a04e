package org.sinrlab.formats.builtin;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.support.Numbers;

/** JBotSim's XML topologies. The classes that they name are not loaded, and links are ignored. */
public final class JbotsimFormat extends BuiltInFormat {
  private static final String RANGE = "communication-range";

  /** Creates the format. */
  public JbotsimFormat() {
    super(
        "jbotsim",
        "JBotSim XML topologies, with their communication range",
        file -> XmlWalker.hasRoot(file, "jbotsim"));
  }

  @Override
  public void read(TextFile file, Survey survey) {
    // The ranges that nodes state, where an empty one stands for the topology's.
    Map<String, Field> ranges = new LinkedHashMap<>();
    XmlWalker.walk(
        file,
        element -> {
          if (element.name.equals("node") && element.within("graph") != null) {
            Field id = element.attribute("id");
            survey.add(
                id.text().isEmpty() ? null : id,
                element.attribute("x"),
                element.attribute("y"),
                element.attribute("z"),
                null);
            ranges.putIfAbsent(element.attribute(RANGE).text(), element.attribute(RANGE));
          } else if (element.parent != null && element.parent.name.equals("generators")) {
            survey.warn(
                "the generator %s in line %s is not run, so its nodes are missing; load and save the topology in JBotSim to list them"
                    .formatted(Numbers.quote(element.name), element.at("").line()));
          } else if (element.name.equals("topology")) {
            chooseRange(element.attribute(RANGE), ranges.values(), survey);
          }
        });
  }

  /** JBotSim switches wireless links off by a range of zero or less. */
  static void setRange(Field range, Survey survey) {
    if (Numbers.parse(range.text().strip()) <= 0) {
      survey.warn(
          "the communication range "
              + Numbers.quote(range.text())
              + " allows no links, and is not used");
    } else if (!range.text().isEmpty()) {
      survey.set("range", range);
    }
  }

  private static void chooseRange(Field general, Collection<Field> ofNodes, Survey survey) {
    List<Field> ranges =
        ofNodes.stream().map(range -> range.text().isEmpty() ? general : range).toList();
    boolean differ =
        ranges.stream().map(range -> Numbers.parse(range.text())).distinct().count() > 1;
    if (differ) {
      survey.warn(
          "some nodes have a communication range of their own, which is not used: all stations share one range");
    }
    setRange(differ || ranges.isEmpty() ? general : ranges.get(0), survey);
  }
}
