package org.sinrlab.formats.builtin;

import java.util.regex.Pattern;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;

/** ns-2 scenarios: each node's first position. The Tcl is matched as text and never run. */
public final class Ns2Format extends BuiltInFormat {
  /** A command, outside any comment, that places or moves a node or starts the simulator. */
  private static final Pattern SIGNATURE =
      Pattern.compile(
          "(?m)^(?:\\h*+[$}a-z][^#,\\n]{0,200}?[;{])?\\h*+(?:\\$[^\\h\\n]++\\h++set\\h++[XYZ]_\\h|\\$god_\\h++set-dist\\h"
              + "|\\$ns_?\\h++at\\h++\\S++\\h++\"\\$|set\\h++\\w++\\h++\\[new\\h++Simulator\\])");

  /** Creates the format. */
  public Ns2Format() {
    super(
        "ns-2",
        "ns-2 scenarios; moves are ignored",
        file -> file.head().contains("$") && hasMark(file, SIGNATURE));
  }

  @Override
  public void read(TextFile file, Survey survey) {
    new Ns2Reader(file, survey).read();
  }
}
