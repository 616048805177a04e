package org.sinrlab.formats.builtin;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.builtin.table.RecordTable;
import org.sinrlab.formats.builtin.table.TableReader;
import org.sinrlab.formats.internal.ColumnChoice;
import org.sinrlab.formats.internal.ColumnChoice.Role;
import org.sinrlab.formats.internal.Listing;
import org.sinrlab.formats.support.Numbers;

/** Reads the nodes of one GraphML file as a table, whose columns are the nodes' keys. */
final class GraphMlReader {
  /**
   * The column of the nodes' IDs. Keys are named in lower case, so this and the capitalised notes
   * cannot clash with them.
   */
  private static final String NODE_ID = "Node";

  private final TextFile file;
  private final Survey survey;
  private final RecordTable nodes;
  private final StoredSettings settings;
  private final Map<String, String> namesByKey = new HashMap<>();
  private final Set<String> nodeKeys = new HashSet<>();
  private final Map<String, Field> defaults = new LinkedHashMap<>();
  private boolean hasCaptions;
  private int frames;
  private int graphs;

  GraphMlReader(TextFile file, Survey survey) {
    this.file = file;
    this.survey = survey;
    nodes = new RecordTable(file, "node");
    settings = new StoredSettings(file, survey);
  }

  void read() {
    XmlWalker.walk(file, this::take);
    settings.apply(this::namesNode);
    if (frames > 0) {
      survey.warn("skipped " + frames + " group frame(s), and kept the nodes inside");
    }
    if (graphs > 1) {
      survey.warn("the nodes of " + graphs + " graphs are read as one network");
    }
    if (nodes.size() == 0) {
      return;
    }
    defineRoles();
    TableReader reader = new TableReader(nodes, choice(), file, survey);
    reader.setReferenceSystem(settings.text("crs").strip());
    if (settings.isOurs()) {
      reader.setOwnFormat(UnaryOperator.identity());
    }
    reader.read();
  }

  private void defineRoles() {
    List<String> header = nodes.header();
    if (nodeKeys.contains("lat") && nodeKeys.contains("lon")) {
      nodes.define(Role.LAT, "lat");
      nodes.define(Role.LON, "lon");
    } else if (header.contains("x") && header.contains("y")) {
      nodes.define(Role.X, "x");
      nodes.define(Role.Y, "y");
    }
    nodes.define(Role.ID, NODE_ID);
    if (hasCaptions) {
      survey.preferLabels();
    }
  }

  /** Keys have no order, so only a choice by their names applies. */
  private ColumnChoice choice() {
    ColumnChoice choice = survey.columns().map(ColumnChoice::parse).orElse(ColumnChoice.NONE);
    boolean namesKeys =
        choice.byRole().values().stream()
            .allMatch(
                name ->
                    name.equals("none")
                        || nodes.header().stream().anyMatch(name::equalsIgnoreCase));
    if (namesKeys && choice.inOrder().isEmpty()) {
      return choice;
    }
    survey.warn(
        "--columns has no effect on GraphML unless it picks keys by name; there are "
            + Listing.quoted(nodes.header()));
    return ColumnChoice.NONE;
  }

  private boolean namesNode(String name) {
    boolean[] found = {false};
    List<Integer> columns =
        Stream.of(NODE_ID, "label").map(nodes.header()::indexOf).filter(k -> k >= 0).toList();
    nodes.forEachRow(row -> found[0] |= columns.stream().anyMatch(k -> row.value(k).equals(name)));
    return found[0];
  }

  private void take(XmlWalker.Element element) {
    XmlWalker.Element parent = element.parent;
    if (parent == null) {
      return;
    }
    switch (element.name) {
      case "default" -> parent.notes.put("default", element.text());
      case "key" -> declare(element);
      case "data" -> takeData(element, parent);
      case "Geometry", "RectD" -> placeShape(element, parent);
      case "NodeLabel", "Label.Text" -> labelShape(element, element.strippedText());
      case "Label" -> labelShape(element, element.attribute("Text"));
      case "graph" -> {
        parent.notes.put("Graph", element.at(""));
        graphs += parent.name.equals("graphml") ? 1 : 0;
      }
      case "node" -> add(element);
      default -> {}
    }
  }

  private void declare(XmlWalker.Element key) {
    String given = key.attribute("attr.name").text();
    String name =
        (given.isEmpty() ? key.attribute("id").text() : given)
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^latitude$", "lat")
            .replaceFirst("^(?:longitude|long|lng)$", "lon");
    namesByKey.put(key.attribute("id").text(), name);
    if (key.attribute("for").text().matches("node|all|")) {
      nodeKeys.add(name);
      if (key.notes.containsKey("default")) {
        defaults.put(name, key.note("default"));
      }
    }
  }

  private void takeData(XmlWalker.Element data, XmlWalker.Element owner) {
    String key = data.attribute("key").text();
    String name = namesByKey.getOrDefault(key, key.toLowerCase(Locale.ROOT));
    if (owner.name.equals("graph")) {
      settings.add(name, data.text());
    } else {
      owner.notes.put(name, data.text());
    }
  }

  /** yEd gives a shape's corner and size, and the station is its centre. yEd Live capitalises. */
  private static void placeShape(XmlWalker.Element shape, XmlWalker.Element parent) {
    XmlWalker.Element node = shape.within("node");
    boolean live = shape.name.equals("RectD");
    if (node != null && !node.notes.containsKey("x") && (!live || parent.name.equals("data"))) {
      node.notes.put("Shape", shape.at(""));
      node.notes.put(
          "x",
          centre(shape.attribute(live ? "X" : "x"), shape.attribute(live ? "Width" : "width")));
      node.notes.putIfAbsent(
          "y",
          centre(shape.attribute(live ? "Y" : "y"), shape.attribute(live ? "Height" : "height")));
    }
  }

  private static void labelShape(XmlWalker.Element label, Field text) {
    XmlWalker.Element data = label.within("data");
    if (data != null && data.parent != null && !text.text().isEmpty()) {
      data.parent.notes.putIfAbsent("Caption", text);
    }
  }

  private static Field centre(Field corner, Field size) {
    double centre = Numbers.parse(corner.text()) + Numbers.parse(size.text()) / 2;
    return Double.isFinite(centre)
        ? new Field(Double.toString(centre), corner.line(), corner.column())
        : corner;
  }

  private void add(XmlWalker.Element node) {
    Map<String, Field> values = node.notes;
    boolean isShape = values.remove("Shape") != null;
    boolean holdsGraph = values.remove("Graph") != null;
    if (!node.attribute("yfiles.foldertype").text().isEmpty() || (holdsGraph && isShape)) {
      frames++;
      return;
    }
    Field caption = values.remove("Caption");
    if (caption != null && node.note("label").text().isEmpty()) {
      values.put("label", caption);
      hasCaptions = true;
    }
    defaults.forEach(values::putIfAbsent);
    values.put(NODE_ID, node.attribute("id"));
    nodes.add(node.at(""), values);
  }
}
