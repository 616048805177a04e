package org.sinrlab.reports.support;

import java.awt.Font;
import java.awt.font.FontRenderContext;

/** Finds out whether figures can be drawn. Bare servers and containers often have no font. */
public final class Fonts {
  /** Says why there are no figures, and what to do. */
  public static final String MISSING =
      "Java finds no font, so no figure can be drawn; install one (on Debian, the packages fontconfig and fonts-dejavu-core) and repeat the command";

  private Fonts() {}

  /** Tells whether Java can set text. */
  public static boolean areInstalled() {
    try {
      Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
      return font.getStringBounds("x", new FontRenderContext(null, true, true)).getWidth() > 0;
    } catch (OutOfMemoryError e) {
      throw e;
    } catch (RuntimeException | Error e) {
      // What is thrown depends on the version of Java, and on which of its libraries is missing.
      return false;
    }
  }
}
