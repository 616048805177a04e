package org.sinrlab.reports;

import com.google.common.base.Suppliers;
import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.XYStyler;
import org.sinrlab.formats.support.OutputFile;

/** A picture that can be saved as SVG, PNG and PDF, without a display. */
public final class Figure {
  private static final int PNG_SCALE = 2;
  private static final Pattern NEEDLESS_DIGITS = Pattern.compile("(\\.\\d\\d)\\d++(?![eE])");
  private static final Pattern PATH = Pattern.compile(" d=\"[^\"]*+\"");

  private final XYChart chart;

  private final String title;
  private final int width;
  private final int height;
  private final Consumer<Graphics2D> painter;
  private final Supplier<byte[]> png = Suppliers.memoize(this::rasterise);

  Figure(XYChart chart, Consumer<Graphics2D> overlay) {
    this(chart, 0, overlay);
  }

  /** Leaves the overlay some room under the chart. */
  Figure(XYChart chart, int footer, Consumer<Graphics2D> overlay) {
    this.chart = chart;
    title = chart.getTitle();
    width = chart.getWidth();
    height = chart.getHeight() + footer;
    painter =
        graphics -> {
          graphics.setColor(Color.WHITE);
          graphics.fillRect(0, 0, width, height);
          chart.paint(graphics, width, height - footer);
          graphics.setRenderingHint(
              RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
          overlay.accept(graphics);
        };
  }

  /** Returns an empty chart in the style that all figures share. */
  static XYChart chart(int width, int height, String title, String xLabel, String yLabel) {
    XYChart chart = new XYChart(width, height);
    chart.setTitle(title);
    chart.setXAxisTitle(xLabel);
    chart.setYAxisTitle(yLabel);
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    XYStyler style = chart.getStyler();
    style
        .setChartBackgroundColor(Color.WHITE)
        .setLegendBorderColor(Color.WHITE)
        .setLegendFont(font)
        .setChartTitleFont(font.deriveFont(Font.BOLD, 15f));
    style
        .setAxisTitleFont(font)
        .setAxisTickLabelsFont(font.deriveFont(12f))
        .setLocale(Locale.ROOT)
        .setAxisTicksLineVisible(false)
        .setPlotMargin(0)
        .setPlotGridLinesColor(new Color(0xe4e4e4));
    style.setYAxisLabelAlignment(AxesChartStyler.TextAlignment.Right);
    return chart;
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
    chart.getStyler().setChartTitleVisible(false);
    try (PDDocument document = new PDDocument();
        OutputFile file = new OutputFile(pdf)) {
      PDPage page = new PDPage(new PDRectangle(width, height));
      document.addPage(page);
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, width, height);
      painter.accept(graphics);
      graphics.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      document.save(file.stream());
      file.commit();
    } catch (IOException e) {
      throw OutputFile.failure(pdf, e);
    } finally {
      chart.getStyler().setChartTitleVisible(true);
    }
  }

  /**
   * Returns it as the source of an image in a page. That is the PNG, a quarter of the SVG's size.
   */
  public String dataUrl() {
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(png.get());
  }

  int width() {
    return width;
  }

  private byte[] rasterise() {
    BufferedImage image =
        new BufferedImage(PNG_SCALE * width, PNG_SCALE * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    painter.accept(graphics);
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
    painter.accept(graphics);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      new SVGProcessor()
          .getDocument(graphics.getCommands(), new PageSize(0, 0, width, height))
          .writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Text is drawn as outlines, whose coordinates are most of the file.
    return PATH.matcher(out.toString(StandardCharsets.UTF_8))
        .replaceAll(path -> NEEDLESS_DIGITS.matcher(path.group()).replaceAll("$1"));
  }
}
