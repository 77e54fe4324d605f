package dev.fairdraw.bench;

import java.awt.Color;
import java.io.IOException;
import java.util.List;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.style.Styler;

/** The headline table's ratios as a bar chart. */
final class Chart {
  private Chart() {}

  static void write(Report report, String file) throws IOException {
    CategoryChart chart = new CategoryChart(1100, 480, Styler.ChartTheme.Matlab);
    chart.setTitle("Fills of 4,096 values: times as fast as the peer");
    chart.getStyler().setLegendPosition(Styler.LegendPosition.InsideNE);
    chart.getStyler().setXAxisLabelRotation(30).setPlotGridVerticalLinesVisible(false);
    add(chart, report, "native", "native", new Color(0x1b4f8a));
    add(chart, report, "AVX2", "AVX2 forced", new Color(0x6fa8dc));
    add(chart, report, "Java twin", "Java twin", new Color(0xe69138));
    BitmapEncoder.saveBitmap(chart, file, BitmapEncoder.BitmapFormat.PNG);
  }

  /** Adds a column of the table, if it was measured. */
  private static void add(
      CategoryChart chart, Report report, String column, String label, Color color) {
    List<String> names = report.rows().stream().map(row -> row.name).toList();
    List<Double> ratios = report.rows().stream().map(row -> report.ratio(row, column)).toList();
    if (ratios.stream().noneMatch(ratio -> ratio.isNaN())) {
      chart.addSeries(label, names, ratios).setFillColor(color);
    }
  }
}
