package org.sinrlab.reports;

import com.google.common.base.Suppliers;
import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.sinrlab.formats.support.OutputFile;

/** A picture that can be saved as SVG, PNG and PDF, without a display. */
public final class Figure {
  private static final double PNG_SCALE = 1.5;
  private static final Pattern NEEDLESS_DIGITS = Pattern.compile("(\\.\\d\\d)\\d++(?![eE])");
  private static final Pattern SIZE = Pattern.compile(" (width|height)=\"[\\d.]++px\"");
  private static final Pattern PATH = Pattern.compile(" d=\"[^\"]*+\"");

  private final String title;
  private final List<String> heading;
  private final int bodyHeight;
  private final Consumer<Graphics2D> body;
  private final Legend legend;
  private final Supplier<byte[]> png = Suppliers.memoize(this::rasterise);

  /** Puts a title over a body of the width of a column, and a legend under it. */
  Figure(String title, int bodyHeight, Consumer<Graphics2D> body, Legend legend) {
    this.title = title;
    this.bodyHeight = bodyHeight;
    this.body = body;
    this.legend = legend;
    heading = Print.wrap(title, Print.BOLD, Print.WIDTH - Print.LINE);
  }

  /** Returns its title. */
  public String title() {
    return title;
  }

  /** Writes {@code name.svg} and {@code name.png} into a folder, which is made if need be. */
  public void save(Path folder, String name) {
    OutputFile.write(OutputFile.folder(folder).resolve(name + ".svg"), out -> out.write(svg()));
    Path path = folder.resolve(name + ".png");
    try (OutputFile file = new OutputFile(path)) {
      file.stream().write(png.get());
      file.commit();
    } catch (IOException e) {
      throw OutputFile.failure(path, e);
    }
  }

  /** Writes it as PDF, without the title, since a paper gives it a caption. */
  public void savePdf(Path pdf) {
    float width = (float) Print.WIDTH / Print.UNITS_PER_POINT;
    float height = (float) height(List.of()) / Print.UNITS_PER_POINT;
    try (PDDocument document = new PDDocument();
        OutputFile file = new OutputFile(pdf)) {
      PDPage page = new PDPage(new PDRectangle(width, height));
      document.addPage(page);
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, width, height);
      graphics.scale(1.0 / Print.UNITS_PER_POINT, 1.0 / Print.UNITS_PER_POINT);
      paint(graphics, List.of());
      graphics.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      // Compressed objects would raise the version to 1.6, of which pdfTeX warns.
      document.save(file.stream(), CompressParameters.NO_COMPRESSION);
      file.commit();
    } catch (IOException e) {
      throw OutputFile.failure(pdf, e);
    }
  }

  /**
   * Returns it as the source of an image in a page. That is the PNG, a quarter of the SVG's size.
   */
  public String dataUrl() {
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(png.get());
  }

  /** Returns its width on a page, in pixels. */
  int width() {
    return Print.WIDTH / 2;
  }

  private int height(List<String> lines) {
    return top(lines) + bodyHeight + legend.height();
  }

  private static int top(List<String> lines) {
    return lines.isEmpty() ? 0 : lines.size() * Print.LINE + Print.LINE / 3;
  }

  private void paint(Graphics2D graphics, List<String> lines) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, Print.WIDTH, height(lines));
    graphics.setColor(Color.BLACK);
    for (int k = 0; k < lines.size(); k++) {
      Print.write(
          graphics, lines.get(k), Print.BOLD, Print.WIDTH / 2.0, (k + 0.7) * Print.LINE, 0.5);
    }
    graphics.translate(0, top(lines));
    legend.draw(graphics, bodyHeight);
    body.accept(graphics);
  }

  private byte[] rasterise() {
    BufferedImage image =
        new BufferedImage(
            (int) (PNG_SCALE * Print.WIDTH),
            (int) (PNG_SCALE * height(heading)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    paint(graphics, heading);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private String svg() {
    VectorGraphics2D graphics = new VectorGraphics2D();
    paint(graphics, heading);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      new SVGProcessor()
          .getDocument(graphics.getCommands(), new PageSize(0, 0, Print.WIDTH, height(heading)))
          .writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Text is drawn as outlines, whose coordinates are most of the file.
    String svg =
        PATH.matcher(out.toString(StandardCharsets.UTF_8))
            .replaceAll(path -> NEEDLESS_DIGITS.matcher(path.group()).replaceAll("$1"));
    return SIZE.matcher(svg)
        .replaceAll(
            size ->
                " %s=\"%spt\""
                    .formatted(
                        size.group(1),
                        (size.group(1).equals("width") ? Print.WIDTH : height(heading))
                            / (double) Print.UNITS_PER_POINT));
  }
}
