package org.sinrlab.formats.builtin;

import java.util.stream.Stream;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.support.Numbers;

/** Cooja simulations, with positions as child elements (old) or as a {@code pos} element (new). */
public final class CoojaFormat extends BuiltInFormat {
  /** Creates the format. */
  public CoojaFormat() {
    super(
        "cooja",
        "Cooja simulations, with their transmitting range",
        file -> XmlWalker.hasRoot(file, "simconf"));
  }

  @Override
  public void read(TextFile file, Survey survey) {
    XmlWalker.walk(
        file,
        element -> {
          // The windows of the user interface have mote tags too, outside the simulation.
          if (element.within("simulation") == null) {
            return;
          }
          XmlWalker.Element mote = element.within("mote");
          if (element.name.equals("transmitting_range")) {
            survey.set("range", element.text());
          } else if (element.name.equals("path_loss_exponent")) {
            survey.warn(
                "the radio medium's path loss exponent, "
                    + Numbers.quote(element.strippedText().text())
                    + ", is not used; --alpha sets it");
          } else if (element.name.equals("mote") && mote == null) {
            survey.add(
                element.notes.get("id"),
                element.note("x"),
                element.note("y"),
                element.notes.get("z"),
                null);
          } else if (mote != null && element.name.equals("pos")) {
            Stream.of("x", "y", "z")
                .forEach(axis -> mote.notes.putIfAbsent(axis, element.attribute(axis)));
          } else if (mote != null && element.name.matches("[xyz]|id")) {
            mote.notes.putIfAbsent(element.name, element.text());
          }
        });
  }
}
