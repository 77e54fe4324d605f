package dev.fairdraw.quality.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.distribution.Distributions;
import dev.fairdraw.engine.Engines;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class ReportTest {
  private static final String HOSTILE = "<b x=\"1\">&'%s\u0001";

  private static Figure titled(String text) {
    double[] x = {1, 2, 3};
    return Figure.series(text, text, text, x, new double[] {1, Double.NaN, 2}, Map.of(text, x));
  }

  private static Element parse(String svg) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
        .getDocumentElement();
  }

  @Test
  void thePageEscapesAllTextAndLoadsNothing() {
    String html =
        HtmlReport.titled(HOSTILE)
            .verdict(false, HOSTILE)
            .heading(HOSTILE)
            .paragraph(HOSTILE)
            .table(List.of(HOSTILE, "p", "Verdict"), List.of(List.of(HOSTILE, "1e-5", "FAIL")))
            .figure(titled(HOSTILE), HOSTILE)
            .html();
    assertFalse(html.contains("<b ") || html.contains("http:") || html.contains("https:"));
    assertEquals(9, html.split("&lt;b x=&quot;1&quot;&gt;&amp;&#39;%s ", -1).length - 1);
    assertTrue(html.contains("<td class=\"number\">1e-5</td>\n<td class=\"fail\">FAIL</td>"));
    assertTrue(html.contains("src=\"data:image/png;base64,iVBOR"));
  }

  @Test
  void anSvgIsWellFormedWhateverItsText() throws Exception {
    Element root = parse(titled(HOSTILE).beside(titled("")).svg());
    assertEquals("http://www.w3.org/2000/svg", root.getNamespaceURI());
    assertEquals("0 0 960 460", root.getAttribute("viewBox"));
    assertEquals(0, root.getElementsByTagName("b").getLength());
  }

  /** RANDU's slab of triples is 15 lines, which leave most of the panel blank. */
  @Test
  void theSlabShowsRandusPlanes() throws Exception {
    assertTrue(2 * inkInSlab("randu") < inkInSlab("xoshiro256++"));
  }

  private static long inkInSlab(String id) throws Exception {
    byte[] png = Figure.lattice(Engines.create(id, 1), 1_000_000).png();
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    long squares = 0;
    for (int x = 2100; x < 2800; x += 20) {
      for (int y = 120; y < 760; y += 20) {
        int[] pixels = image.getRGB(x, y, 20, 20, null, 0, 20);
        squares += Arrays.stream(pixels).anyMatch(rgb -> rgb == 0xff0072b2) ? 1 : 0;
      }
    }
    return squares;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "normal(1e15,1)", "normal(1,1e-300)", "uniform(-1e308,1e308)", "gamma(1e-3,1)",
        "cauchy(0,1e300)", "poisson(1e15)", "binomial(5,0)", "geometric(1e-15)"
      })
  void extremeLawsAreDrawn(String law) throws Exception {
    String svg = Figure.law(Distributions.parse(law), Engines.create(1), 100).svg();
    assertEquals("svg", parse(svg).getLocalName());
    assertFalse(svg.contains("NaN"));
  }

  @Test
  void badInputIsRefused() {
    List<Runnable> calls =
        List.of(
            () -> Figure.pValues(),
            () -> Figure.pValues(0.5, Double.NaN),
            () -> Figure.lattice(Engines.create(1), 9),
            () -> Figure.series("", "", "", new double[1], new double[2], Map.of()),
            () -> HtmlReport.titled("").table(List.of("a"), List.of(List.of())));
    calls.forEach(call -> assertThrows(IllegalArgumentException.class, call::run));
  }
}
