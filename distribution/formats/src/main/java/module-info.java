/** Reads and writes networks. */
module org.sinrlab.formats {
  requires transitive org.sinrlab.engine;
  requires GeographicLib.Java;
  requires com.fasterxml.jackson.databind;
  requires java.xml;
  requires org.apache.commons.csv;
  requires org.slf4j;

  exports org.sinrlab.formats;

  uses org.sinrlab.engine.plugin.NetworkFamily;
  uses org.sinrlab.formats.NetworkFormat;

  provides org.sinrlab.formats.NetworkFormat with
      org.sinrlab.formats.builtin.CoojaFormat,
      org.sinrlab.formats.builtin.GeoJsonFormat,
      org.sinrlab.formats.builtin.GraphMlFormat,
      org.sinrlab.formats.builtin.JbotsimFormat,
      org.sinrlab.formats.builtin.Ns2Format,
      org.sinrlab.formats.builtin.SinalgoFormat,
      org.sinrlab.formats.builtin.TableFormat,
      org.sinrlab.formats.builtin.TsplibFormat;
}
