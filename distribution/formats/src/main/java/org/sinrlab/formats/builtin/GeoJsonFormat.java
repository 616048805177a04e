package org.sinrlab.formats.builtin;

import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;

/** GeoJSON points. */
public final class GeoJsonFormat extends BuiltInFormat {
  /** Creates the format. */
  public GeoJsonFormat() {
    super("geojson", "GeoJSON points", file -> file.head().stripLeading().startsWith("{"));
  }

  @Override
  public void read(TextFile file, Survey survey) {
    new GeoJsonReader(file, survey).read();
  }
}
