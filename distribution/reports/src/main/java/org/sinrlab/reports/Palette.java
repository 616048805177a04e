package org.sinrlab.reports;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;

/** Okabe and Ito's colours, and a viridis-like ramp. Colour-blind readers can tell both apart. */
final class Palette {
  static final Color BLUE = new Color(0x0072b2);
  static final Color VERMILION = new Color(0xd55e00);
  static final Color GREEN = new Color(0x009e73);
  static final Color ORANGE = new Color(0xe69f00);
  static final Color SKY = new Color(0x56b4e9);
  static final Color GREY = new Color(0xb4b4b4);
  static final List<Color> SERIES =
      List.of(
          BLUE,
          VERMILION,
          GREEN,
          ORANGE,
          new Color(0xcc79a7),
          SKY,
          Color.BLACK,
          new Color(0x777777));
  static final List<Color> RAMP =
      IntStream.of(0x440154, 0x414487, 0x2a788e, 0x22a884, 0x7ad151, 0xe6cf1d)
          .mapToObj(Color::new)
          .toList();

  private Palette() {}

  /** Returns the colour of the k-th of any number of kinds. Past six, hues are spread evenly. */
  static Color category(int k) {
    return k < 6
        ? SERIES.get(k)
        : Color.getHSBColor(k * 0.382f % 1, 0.75f, k % 2 == 0 ? 0.55f : 0.9f);
  }
}
