package org.sinrlab.formats.builtin;

import org.sinrlab.formats.NetworkFormat;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;

/** GeoJSON points. */
public final class GeoJsonFormat implements NetworkFormat {

  @Override
  public String name() {
    return "geojson";
  }

  @Override
  public String description() {
    return "GeoJSON points";
  }

  @Override
  public boolean recognizes(TextFile file) {
    return file.head().stripLeading().startsWith("{");
  }

  @Override
  public void read(TextFile file, Survey survey) {
    new GeoJsonReader(file, survey).read();
  }
}
