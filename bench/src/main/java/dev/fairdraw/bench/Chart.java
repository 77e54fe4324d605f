package dev.fairdraw.bench;

import java.awt.Color;
import java.io.IOException;
import java.util.List;
import java.util.Map;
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
    chart
        .getStyler()
        .setSeriesColors(
            new Color[] {new Color(0x1b4f8a), new Color(0x6fa8dc), new Color(0xe69138)});
    List<String> names = report.rows().stream().map(row -> row.name).toList();
    for (Map.Entry<String, String> series :
        List.of(
            Map.entry("native", "native"),
            Map.entry("AVX2", "AVX2 forced"),
            Map.entry("Java twin", "Java twin"))) {
      List<Double> ratios =
          report.rows().stream().map(row -> report.ratio(row, series.getKey())).toList();
      if (ratios.stream().noneMatch(ratio -> ratio.isNaN())) {
        chart.addSeries(series.getValue(), names, ratios);
      }
    }
    BitmapEncoder.saveBitmap(chart, file, BitmapEncoder.BitmapFormat.PNG);
  }
}
