/** Reads and writes networks. */
module org.sinrlab.formats {
  requires transitive org.sinrlab.engine;
  requires GeographicLib.Java;
  requires com.fasterxml.jackson.databind;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.apache.commons.csv;
  requires org.dhatim.fastexcel.reader;
  requires org.slf4j;
  requires proj4j;

  exports org.sinrlab.formats;

  uses org.sinrlab.engine.plugin.NetworkFamily;
  uses org.sinrlab.formats.NetworkFormat;

  provides org.sinrlab.formats.NetworkFormat with
      org.sinrlab.formats.builtin.BonnMotionFormat,
      org.sinrlab.formats.builtin.CoojaFormat,
      org.sinrlab.formats.builtin.GeoJsonFormat,
      org.sinrlab.formats.builtin.GpxFormat,
      org.sinrlab.formats.builtin.GraphMlFormat,
      org.sinrlab.formats.builtin.JbotsimFormat,
      org.sinrlab.formats.builtin.JbotsimPlainFormat,
      org.sinrlab.formats.builtin.JsonRecordsFormat,
      org.sinrlab.formats.builtin.KmlFormat,
      org.sinrlab.formats.builtin.Ns2Format,
      org.sinrlab.formats.builtin.SinalgoFormat,
      org.sinrlab.formats.builtin.TableFormat,
      org.sinrlab.formats.builtin.TsplibFormat;
}
