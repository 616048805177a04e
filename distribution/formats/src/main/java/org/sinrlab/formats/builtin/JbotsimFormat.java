package org.sinrlab.formats.builtin;

import org.sinrlab.formats.Field;
import org.sinrlab.formats.NetworkFormat;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;

/** JBotSim topologies. The classes that they name are not loaded, and their links are ignored. */
public final class JbotsimFormat implements NetworkFormat {
  @Override
  public String name() {
    return "jbotsim";
  }

  @Override
  public String description() {
    return "JBotSim XML topologies";
  }

  @Override
  public boolean recognizes(TextFile file) {
    return Xml.hasRoot(file, "jbotsim");
  }

  @Override
  public void read(TextFile file, Survey survey) {
    Xml.walk(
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
          }
        });
  }
}
