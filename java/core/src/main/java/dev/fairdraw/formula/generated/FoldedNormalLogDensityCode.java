// Generated from formulas/log_densities.fd by: mvn -pl java/formula-compiler compile exec:java
package dev.fairdraw.formula.generated;

import dev.fairdraw.formula.machine.Machine;
import dev.fairdraw.formula.machine.Passes;

final class FoldedNormalLogDensityCode {
  private FoldedNormalLogDensityCode() {}

  static void varying(Machine m) {
    double[] r0 = m.reals(0);
    double[] r1 = m.reals(1);
    double[] r2 = m.reals(2);
    double[] r3 = m.reals(3);
    double[] r4 = m.reals(4);
    long[] w1 = m.words(1);
    double s0 = 0.0;
    double[] s0All = m.spread(5, s0);
    double s1 = 1.0;
    double[] s1All = m.spread(6, s1);
    boolean s2 = s0 < s1;
    double s3 = m.afterColumn(0);
    double[] s3All = m.spread(7, s3);
    double s4 = 0.5;
    double[] s4All = m.spread(8, s4);
    double s5 = m.afterColumn(1);
    double[] s5All = m.spread(9, s5);
    double s6 = m.afterColumn(2);
    double[] s6All = m.spread(10, s6);
    double s7 = m.afterColumn(3);
    double[] s7All = m.spread(11, s7);
    double s8 = Double.NaN;
    double[] s8All = m.spread(12, s8);
    while (m.nextRound()) {
      for (int n; s2 && (n = m.nextBlock()) > 0; ) {
        m.column(0, r0, n);
        Passes.atMost(s0All, r0, w1, n);
        Passes.subtract(r0, s5All, r2, n);
        Passes.multiply(r2, s6All, r3, n);
        Passes.multiply(s4All, r3, r2, n);
        Passes.multiply(r2, r3, r4, n);
        Passes.multiply(s7All, r0, r2, n);
        Passes.tableExp(r2, r0, n);
        Passes.add(s1All, r0, r2, n);
        m.log(r2, r0, n);
        Passes.subtract(r4, r0, r2, n);
        Passes.select(w1, r2, s8All, r0, n);
        Passes.subtract(s3All, r0, r1, n);
        m.answer(r1, n);
      }
    }
  }
}
