package org.sinrlab.reports;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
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
import javax.imageio.ImageIO;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.XYStyler;
import org.sinrlab.formats.support.OutputFile;

/** A picture that can be saved as SVG and as PNG, without a display. */
public final class Figure {
  private static final int PNG_SCALE = 2;

  private final String title;
  private final int width;
  private final int height;
  private final Consumer<Graphics2D> painter;

  Figure(XYChart chart, Consumer<Graphics2D> overlay) {
    title = chart.getTitle();
    width = chart.getWidth();
    height = chart.getHeight();
    painter =
        graphics -> {
          chart.paint(graphics, width, height);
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
    Path png = folder.resolve(name + ".png");
    try (OutputFile file = new OutputFile(png)) {
      BufferedImage image =
          new BufferedImage(PNG_SCALE * width, PNG_SCALE * height, BufferedImage.TYPE_INT_RGB);
      Graphics2D graphics = image.createGraphics();
      graphics.scale(PNG_SCALE, PNG_SCALE);
      painter.accept(graphics);
      ImageIO.write(image, "png", file.stream());
      file.commit();
    } catch (IOException e) {
      throw OutputFile.failure(png, e);
    }
  }

  /** Returns it as the source of an image in a page. */
  public String dataUrl() {
    return "data:image/svg+xml;base64,"
        + Base64.getEncoder().encodeToString(svg().getBytes(StandardCharsets.UTF_8));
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
    return out.toString(StandardCharsets.UTF_8);
  }
}
