package dev.fairdraw.bench;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;

/** Tables' ratios as dots on a logarithmic axis: a line for each row, a dot for each back end. */
final class Chart {
  private static final Pattern RATIO = Pattern.compile("\\(([\\d.,]+)×\\)");
  private static final List<Color> COLORS =
      List.of(new Color(0x1b4f8a), new Color(0x6fa8dc), new Color(0xe69138));
  private static final Font PLAIN = new Font(Font.SANS_SERIF, Font.PLAIN, 14);

  // In points, each of which is two pixels.
  private static final int WIDTH = 920;
  private static final int MARGIN = 16;
  private static final int TOP = 44;
  private static final int STEP = 23;
  private static final int FOOT = 56;

  /** A row's ratio for each back end, or NaN. A heading has none. */
  private record Line(String name, List<Double> ratios) {}

  private final List<Line> lines;
  private final BufferedImage image;
  private final Graphics2D pen;
  private final int left;
  private final int bottom;
  private final double least;
  private final double most;

  private Chart(List<Line> lines) {
    this.lines = lines;
    bottom = TOP + STEP * lines.size();
    image = new BufferedImage(2 * WIDTH, 2 * (bottom + FOOT), BufferedImage.TYPE_INT_RGB);
    pen = image.createGraphics();
    pen.scale(2, 2);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setFont(PLAIN);
    left = 3 * MARGIN + lines.stream().mapToInt(line -> width(line.name)).max().orElse(0);
    var ratios =
        lines.stream()
            .flatMapToDouble(line -> line.ratios.stream().mapToDouble(Double::doubleValue))
            .filter(Double::isFinite)
            .summaryStatistics();
    least = Math.min(0.5, ratios.getMin()) / 1.2;
    most = Math.max(2, ratios.getMax()) * 1.2;
  }

  /** Draws tables of {@link Markdown}, given by their titles. */
  static void write(Map<String, String> tables, Path file) throws IOException {
    List<Line> lines = new ArrayList<>();
    tables.forEach(
        (title, table) -> {
          lines.add(new Line(title, List.of()));
          List<List<String>> entries = Markdown.entries(table);
          for (List<String> row : entries.subList(1, entries.size())) {
            List<Double> ratios =
                Markdown.BACK_ENDS.stream()
                    .mapToInt(entries.get(0)::indexOf)
                    .mapToObj(column -> column < 0 ? Double.NaN : ratio(row.get(column)))
                    .toList();
            lines.add(new Line(row.get(0), ratios));
          }
        });
    ImageIO.write(new Chart(lines).draw(), "png", file.toFile());
  }

  private static double ratio(String entry) {
    Matcher ratio = RATIO.matcher(entry);
    return ratio.find() ? Double.parseDouble(ratio.group(1).replace(",", "")) : Double.NaN;
  }

  private BufferedImage draw() {
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, WIDTH, bottom + FOOT);
    drawAxis();
    for (int i = 0; i < lines.size(); i++) {
      drawLine(lines.get(i), TOP + STEP * i + STEP / 2);
    }
    int x = left;
    for (int backEnd = 0; backEnd < COLORS.size(); backEnd++) {
      String name = Markdown.BACK_ENDS.get(backEnd);
      dot(backEnd, x, TOP / 2);
      text(name, x + 12, TOP / 2);
      x += width(name) + 48;
    }
    return image;
  }

  private void drawAxis() {
    for (int power = -3; power <= 4; power++) {
      for (int digit : new int[] {1, 2, 5}) {
        double tick = digit * Math.pow(10, power);
        if (tick >= least && tick <= most) {
          pen.setColor(tick == 1 ? Color.BLACK : Color.LIGHT_GRAY);
          pen.setStroke(new BasicStroke(tick == 1 ? 1.5f : 0.5f));
          pen.drawLine(x(tick), TOP, x(tick), bottom);
          String label = Markdown.digits(tick).replaceFirst("(\\.0|(?<=\\.\\d{1,3})0)$", "") + "×";
          text(label, x(tick) - width(label) / 2, bottom + 14);
        }
      }
    }
    String title = "Speed as a multiple of the fastest peer's";
    text(title, (left + WIDTH - width(title)) / 2, bottom + 38);
  }

  private void drawLine(Line line, int y) {
    if (line.ratios.isEmpty()) {
      pen.setFont(PLAIN.deriveFont(Font.BOLD));
      text(line.name, MARGIN, y);
      pen.setFont(PLAIN);
      return;
    }
    text(line.name, 2 * MARGIN, y);
    pen.setColor(Color.LIGHT_GRAY);
    pen.setStroke(new BasicStroke(0.5f));
    pen.drawLine(left, y, WIDTH - MARGIN, y);
    for (int backEnd = 0; backEnd < line.ratios.size(); backEnd++) {
      if (Double.isFinite(line.ratios.get(backEnd))) {
        dot(backEnd, x(line.ratios.get(backEnd)), y);
      }
    }
  }

  /** Later dots are smaller, so that equal ratios all show. */
  private void dot(int backEnd, int x, int y) {
    int radius = 7 - backEnd * 3 / 2;
    pen.setColor(COLORS.get(backEnd));
    pen.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  private void text(String text, int x, int middle) {
    pen.setColor(Color.BLACK);
    pen.drawString(text, x, middle + 5);
  }

  private int width(String text) {
    return pen.getFontMetrics().stringWidth(text);
  }

  private int x(double ratio) {
    double fraction = Math.log(ratio / least) / Math.log(most / least);
    return left + (int) Math.round(fraction * (WIDTH - MARGIN - left));
  }
}
