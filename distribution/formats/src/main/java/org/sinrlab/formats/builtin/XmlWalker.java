package org.sinrlab.formats.builtin;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.TextFile;
import org.sinrlab.model.InputException;

/** Streams an XML file. No DTD is read and no entity resolved, so nothing outside it is opened. */
final class XmlWalker {
  static final int MAX_DEPTH = 200;

  private static final Pattern DECLARATIONS =
      Pattern.compile(
          "(?s)(?:[^<]++|<\\?|<!--.*?-->)*+"
              + "<!DOCTYPE(?:[^\\[>'\"]++|'[^']*+'|\"[^\"]*+\")*+"
              + "\\[(?:(.*?)]\\s*+>)?");

  private XmlWalker() {}

  /** An element that has just ended. It keeps its ancestors, but not its children. */
  static final class Element {
    final String name;
    final @Nullable Element parent;

    /** Room for what descendants hand up to this element. */
    final Map<String, Field> notes = new LinkedHashMap<>();

    private final Map<String, String> attributes = new HashMap<>();
    private final StringBuilder text = new StringBuilder();
    private final int line;
    private final int column;

    private Element(XMLStreamReader reader, @Nullable Element parent) {
      this.name = reader.getLocalName();
      this.parent = parent;
      line = reader.getLocation().getLineNumber();
      column = reader.getLocation().getColumnNumber();
      for (int k = 0; k < reader.getAttributeCount(); k++) {
        attributes.put(reader.getAttributeLocalName(k), reader.getAttributeValue(k));
      }
    }

    Field at(String value) {
      return new Field(value, line, column);
    }

    Field text() {
      return at(text.toString());
    }

    Field strippedText() {
      return at(text.toString().strip());
    }

    /** Returns an attribute, blank if it is absent. */
    Field attribute(String key) {
      return at(attributes.getOrDefault(key, ""));
    }

    /** Returns a note, blank if it is absent. */
    Field note(String key) {
      return notes.getOrDefault(key, at(""));
    }

    /** Returns the nearest ancestor with this name. */
    @Nullable Element within(String ancestor) {
      return parent == null || parent.name.equals(ancestor) ? parent : parent.within(ancestor);
    }
  }

  static boolean hasRoot(TextFile file, String root) {
    String head = file.head().stripLeading();
    // HTML is seldom well-formed, and is better refused by name than for its syntax.
    return head.startsWith("<") && !isHtml(head) && root(file).equals(root);
  }

  static boolean isHtml(String head) {
    return head.regionMatches(true, 0, "<html", 0, 5)
        || head.regionMatches(true, 0, "<!doctype html", 0, 14);
  }

  /** Returns the name of the outermost element. */
  static String root(TextFile file) {
    try {
      XMLStreamReader reader = open(file);
      while (!reader.isStartElement()) {
        reader.next();
      }
      return reader.getLocalName();
    } catch (XMLStreamException e) {
      throw malformed(file, e);
    }
  }

  /** Passes on each element when it ends, so children come before their parent. */
  static void walk(TextFile file, Consumer<Element> action) {
    try {
      XMLStreamReader reader = open(file);
      Deque<Element> open = new ArrayDeque<>();
      while (reader.hasNext()) {
        reader.next();
        if (reader.isStartElement()) {
          open.push(new Element(reader, open.peek()));
          if (open.size() > MAX_DEPTH) {
            throw file.error(
                open.element().text(), "elements are nested deeper than the limit of " + MAX_DEPTH);
          }
        } else if (reader.isEndElement()) {
          action.accept(open.pop());
        } else if (reader.isCharacters() && !open.isEmpty()) {
          open.element().text.append(reader.getText());
        }
      }
    } catch (XMLStreamException e) {
      throw malformed(file, e);
    }
  }

  private static XMLStreamReader open(TextFile file) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    // Newer JDKs have a lower limit of their own; walk() applies ours.
    factory.setProperty("jdk.xml.maxElementDepth", 0);
    // They also count each &amp; against their limits on entities. Without a DTD none can grow.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.elementAttributeLimit", 10_000);
    // A declaration must come first, so blank lines in front of it move behind it.
    String text = file.text().replaceFirst("\\A(\\s++)(<\\?xml[^>]*+>)", "$2$1");
    return factory.createXMLStreamReader(new StringReader(withoutDeclarations(text, file)));
  }

  /** Blanks out what a DOCTYPE declares. The JDK's parser crashes or prints if that is damaged. */
  private static String withoutDeclarations(String text, TextFile file) {
    Matcher found = DECLARATIONS.matcher(text);
    if (!found.lookingAt()) {
      return text;
    } else if (found.group(1) == null) {
      throw file.error("malformed XML: its DOCTYPE opens with [ and has no closing ]>");
    }
    return text.substring(0, found.start(1))
        + found.group(1).replaceAll("[^\r\n]", " ")
        + text.substring(found.end(1));
  }

  private static InputException malformed(TextFile file, XMLStreamException e) {
    Location at = e.getLocation();
    String message =
        "malformed XML: "
            + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "").replace('\n', ' ');
    return at == null
        ? file.error(message)
        : file.error(new Field("", at.getLineNumber(), at.getColumnNumber()), message);
  }
}
