package org.sinrlab.formats.builtin;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;

/** Writes a network as GraphML: its settings, its stations and its communication graph. */
final class GraphMlWriter {
  /** Above this for stations times largest degree, the edges would fill gigabytes. */
  private static final long MAX_EDGE_ENDS = 100_000_000;

  private final XMLStreamWriter xml;

  private GraphMlWriter(Writer out) throws XMLStreamException {
    xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
  }

  static void write(Network network, Writer out, Consumer<String> warnings) throws IOException {
    boolean edges = (long) network.size() * network.maxDegree() <= MAX_EDGE_ENDS;
    if (!edges) {
      warnings.accept(
          "the network is too dense to list its edges, so only its stations are written");
    }
    try {
      new GraphMlWriter(out).document(network, edges);
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  private void document(Network network, boolean edges) throws XMLStreamException {
    Map<String, String> settings = StoredSettings.of(network, false);
    xml.writeStartDocument("UTF-8", "1.0");
    open("graphml");
    xml.writeDefaultNamespace("http://graphml.graphdrawing.org/xmlns");
    for (String key : settings.keySet()) {
      key(key, "graph", "string");
    }
    key("x", "node", "double");
    key("y", "node", "double");
    key("label", "node", "string");
    open("graph", "edgedefault", "undirected");
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      data(setting.getKey(), setting.getValue());
    }
    Deployment stations = network.deployment();
    for (int index : StoredSettings.sourceFirst(network)) {
      open("node", "id", Long.toString(stations.id(index)));
      data("x", Double.toString(network.station(index).position().x()));
      data("y", Double.toString(network.station(index).position().y()));
      if (stations.hasLabels()) {
        // XML 1.0 has no way to spell these characters.
        data(
            "label",
            stations
                .name(index)
                .replaceAll("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x{fffe}\\x{ffff}]", "\ufffd"));
      }
      xml.writeEndElement();
    }
    for (int index = 0; edges && index < network.size(); index++) {
      for (int neighbor : network.neighbors(index)) {
        if (neighbor > index) {
          open("edge", "source", "" + stations.id(index), "target", "" + stations.id(neighbor));
          xml.writeEndElement();
        }
      }
    }
    xml.writeCharacters("\n");
    xml.writeEndDocument();
    xml.flush();
  }

  private void key(String name, String owner, String type) throws XMLStreamException {
    open("key", "id", name, "for", owner, "attr.name", name, "attr.type", type);
    xml.writeEndElement();
  }

  private void data(String key, String value) throws XMLStreamException {
    xml.writeStartElement("data");
    xml.writeAttribute("key", key);
    xml.writeCharacters(value);
    xml.writeEndElement();
  }

  /** Starts an element on a new line, with attributes given as names and values in turn. */
  private void open(String name, String... attributes) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(name);
    for (int k = 0; k < attributes.length; k += 2) {
      xml.writeAttribute(attributes[k], attributes[k + 1]);
    }
  }
}
