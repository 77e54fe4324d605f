package dev.fairdraw.special;

import static dev.fairdraw.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fairdraw.testing.OutsideCases;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SpecialFunctionsTest {
  private static final String TABLE = "src/test/resources/dev/fairdraw/special/values.tsv";

  private static double evaluate(String name, double[] a) throws ReflectiveOperationException {
    if (!name.contains(".")) {
      Legendre.Harmonic value = Legendre.harmonic((int) a[0], (int) a[1], a[2], a[3]);
      return name.equals("real") ? value.real() : value.imaginary();
    }
    String[] parts = name.split("\\.", -1);
    Method method =
        Arrays.stream(Class.forName("dev.fairdraw.special." + parts[0]).getMethods())
            .filter(candidate -> candidate.getName().equals(parts[1]))
            .findAny()
            .orElseThrow();
    Object[] arguments = new Object[a.length];
    Arrays.setAll(
        arguments, i -> method.getParameterTypes()[i] == int.class ? (Object) (int) a[i] : a[i]);
    return (double) method.invoke(null, arguments);
  }

  @Test
  void valuesAreMpmaths() throws ReflectiveOperationException {
    List<List<String>> rows =
        OutsideCases.rows(Path.of(System.getProperty("fairdraw.special", TABLE)));
    assertTrue(rows.size() > 500);
    List<String> wrong = new ArrayList<>();
    for (List<String> row : rows) {
      double[] arguments =
          Arrays.stream(row.get(1).split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      double expected = Double.parseDouble(row.get(2));
      double actual = evaluate(row.get(0), arguments);
      if (actual != expected && !(Math.abs(actual / expected - 1) <= 1e-12)) {
        if (!(Math.abs(actual - expected) < Double.MIN_NORMAL)) {
          wrong.add(row + " but " + actual);
        }
      }
    }
    assertEquals(List.of(), wrong);
  }

  @Test
  void zeroGivesTheLimits() {
    assertEquals(1, Bessel.j(0, 0));
    assertEquals(-0.5, Bessel.jPrime(-1, 0));
    assertEquals(Double.POSITIVE_INFINITY, Bessel.j(-0.5, 0));
    assertEquals(Double.NEGATIVE_INFINITY, Bessel.y(0, 0));
    assertEquals(0, Bessel.i(-2, 0));
    assertEquals(Double.NEGATIVE_INFINITY, Bessel.kPrime(0, 0));
    assertEquals(1.0 / 3, SphericalBessel.jPrime(1, 0));
    assertEquals(-SphericalBessel.j(1, 2), SphericalBessel.j(1, -2));
    assertEquals(-1, Legendre.p(999, 0, -1));
  }

  @Test
  void badArgumentsAreRefused() {
    assertRefused("x is -1", () -> Bessel.j(0, -1));
    assertRefused("order is NaN", () -> Bessel.k(Double.NaN, 1));
    assertRefused("x is NaN", () -> Airy.ai(Double.NaN));
    assertRefused("n is -1", () -> SphericalBessel.y(-1, 1));
    assertRefused("order is 3", () -> Legendre.p(2, 3, 0));
  }
}
