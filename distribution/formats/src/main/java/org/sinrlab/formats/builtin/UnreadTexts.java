package org.sinrlab.formats.builtin;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.support.Numbers;

/** Refuses, as what they are, the kinds of text that are no tables and that no format reads. */
final class UnreadTexts {
  private static final String EXPORT = "; export the stations as GraphML or CSV";

  /** The usual names of XML formats, by their root elements. */
  private static final Map<String, String> XML_KINDS =
      Map.of(
          "html", "an HTML page, perhaps saved in place of the file that it shows",
          "gexf", "GEXF, an XML format",
          "osm", "OpenStreetMap XML",
          "svg", "an SVG drawing in XML",
          "FeatureCollection", "geographic GML, an XML format",
          "Workbook", "an Excel 2003 XML workbook");

  private static final Pattern JSON = Pattern.compile("\\{\\s*+\"|\\[\\s*+[{\\[]");
  private static final Pattern XML = Pattern.compile("<\\?xml|<\\w[^>]*+>(?s:.*?)(?:</|/>)");

  /** The graph languages, by how their files begin. */
  private static final Map<String, String> GRAPH_KINDS =
      Map.of(
          "(?:(?:Creator|Version)\\s++(?:\"[^\"]*+\"|\\S++)\\s++){0,4}graph\\s*+\\[",
          "GML, the Graph Modelling Language",
          "(?i)(?:strict\\s++)?(?:di)?graph\\s*+(?:\"[^\"]*+\"|\\w*+)\\s*+\\{",
          "a Graphviz DOT graph",
          "(?i)(?:\\*network.*+\\s++)?\\*vertices\\s++\\d(?s:.*?)\\n\\*(?:edges|arcs|matrix)",
          "a Pajek network");

  private UnreadTexts() {}

  static void refuse(TextFile file) {
    String head = file.head().stripLeading();
    if (XmlWalker.isHtml(head)) {
      throw file.error(
          "this is " + XML_KINDS.get("html") + ", and is not read; download the raw file");
    }
    if (head.startsWith("<")) {
      String root = XmlWalker.root(file);
      throw file.error(
          "this is "
              + XML_KINDS.getOrDefault(root, "XML with the root " + Numbers.quote(root))
              + ", which is not read; the XML formats that are read are GraphML, GPX, KML, Cooja and JBotSim");
    }
    String body =
        head.lines()
            .dropWhile(line -> line.isBlank() || line.matches("\\h*+(?:#|%|//|```).*"))
            .collect(Collectors.joining("\n"))
            .strip();
    if (JSON.matcher(body).lookingAt() || XML.matcher(body).lookingAt()) {
      throw file.error(
          "this is "
              + (body.startsWith("<") ? "XML" : "JSON")
              + " below a comment or a code fence; remove those lines");
    }
    if (body.startsWith("[") && body.indexOf(']') == body.length() - 1) {
      throw file.error("this JSON is a list of plain values; " + JsonRecordsFormat.EXPECTED);
    }
    for (Map.Entry<String, String> kind : GRAPH_KINDS.entrySet()) {
      if (Pattern.compile(kind.getKey()).matcher(body).lookingAt()) {
        throw file.error("this is " + kind.getValue() + ", which is not read" + EXPORT);
      }
    }
    if (head.startsWith("version https://git-lfs")) {
      throw file.error("this is a Git LFS pointer; fetch the file itself with 'git lfs pull'");
    }
  }
}
