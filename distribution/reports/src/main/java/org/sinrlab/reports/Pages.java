package org.sinrlab.reports;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sinrlab.engine.support.Json;
import org.sinrlab.formats.support.OutputFile;

/** Self-contained HTML pages. The templates escape every value that they are given as text. */
public final class Pages {
  /** A table with a longer cell than this holds sentences, which are wrapped. */
  private static final int PROSE = 60;

  private Pages() {}

  /**
   * A part of a page of results.
   *
   * @param verdict empty, or what the data say of the claim in the first paragraph
   * @param table the header and the rows, or nothing
   * @param file the name of a file beside the page that has the data, or nothing
   */
  public record Section(
      String heading,
      List<String> paragraphs,
      String verdict,
      boolean holds,
      List<Figure> figures,
      List<List<String>> table,
      String file) {}

  /** Writes a page of results. */
  public static void results(String title, List<Section> sections, Path file) {
    List<Map<String, Object>> parts =
        sections.stream()
            .map(
                section ->
                    Map.<String, Object>of(
                        "heading",
                        section.heading,
                        "paragraphs",
                        section.paragraphs,
                        "verdict",
                        section.verdict,
                        "holds",
                        section.holds,
                        "figures",
                        section.figures.stream()
                            .map(
                                figure ->
                                    Map.of(
                                        "alt",
                                        figure.title(),
                                        "source",
                                        figure.dataUrl(),
                                        "width",
                                        figure.width()))
                            .toList(),
                        "header",
                        section.table.stream().limit(1).toList(),
                        "rows",
                        section.table.stream().skip(1).toList(),
                        "file",
                        section.file,
                        "prose",
                        section.table.stream()
                            .skip(1)
                            .flatMap(List::stream)
                            .anyMatch(cell -> cell.length() > PROSE)))
            .toList();
    write("results", Map.of("title", title, "sections", parts), file);
  }

  static void write(String template, Map<String, Object> values, Path file) {
    Map<String, Object> all = new HashMap<>(values);
    all.put("style", resource("page.css"));
    all.put("runStyle", resource("run.css"));
    all.put(
        "script",
        resource("map.js")
            + resource("player.js")
            + resource("history.js")
            + resource("controls.js"));
    OutputFile.write(
        file,
        out ->
            out.write(
                Mustache.compiler()
                    .emptyStringIsFalse(true)
                    .compile(resource(template + ".html"))
                    .execute(all)));
  }

  /**
   * Returns JSON that is safe inside a script element, where only a less-than sign could end it.
   */
  static String json(Map<String, Object> data) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      Json.write(json, data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Pages.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
