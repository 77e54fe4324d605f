package dev.fairdraw.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fairdraw.testing.OutsideCases;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BesselLawsTest {
  @Test
  void functionsAreMpmaths() {
    List<List<String>> rows =
        OutsideCases.rows(Path.of("src/test/resources/dev/fairdraw/distribution/bessel-laws.tsv"));
    assertEquals(7, rows.size());
    for (List<String> row : rows) {
      ContinuousDistribution law = ContinuousFit.law(row.get(0));
      double x = Double.parseDouble(row.get(1));
      double[] actual = {law.logDensity(x), law.logSurvival(x), law.mean(), law.variance()};
      for (int i = 0; i < actual.length; i++) {
        assertEquals(1, actual[i] / Double.parseDouble(row.get(2 + i)), 1e-11, row + " " + i);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "rice(0,2) rayleigh(2)",
        "rice(1e15,1) normal(1e15,1)",
        "noncentralchisquared(0.1,0) chisquared(0.1)",
        "noncentralchisquared(1e12,0) chisquared(1e12)",
        "gig(-0.5,3,3) inversegaussian(1,3)",
        "gig(2.5,2,1e-300) gamma(2.5,1)"
      })
  void limitsAreTheSimplerLaws(String text, String simpler) {
    ContinuousDistribution law = ContinuousFit.law(text);
    ContinuousDistribution limit = ContinuousFit.law(simpler);
    for (double p : new double[] {1e-10, 0.3, 0.9, 1 - 1e-12}) {
      double x = limit.quantile(p);
      assertEquals(limit.logCdf(x), law.logCdf(x), 1e-10);
      assertEquals(limit.logSurvival(x), law.logSurvival(x), 1e-10);
    }
    assertEquals(1, law.variance() / limit.variance(), 1e-10);
  }
}
