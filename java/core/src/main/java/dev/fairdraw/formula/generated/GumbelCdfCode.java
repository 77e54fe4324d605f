// Generated from formulas/tails.fd by: mvn -pl java/formula-compiler compile exec:java
package dev.fairdraw.formula.generated;

import dev.fairdraw.formula.machine.Machine;
import dev.fairdraw.formula.machine.Passes;

final class GumbelCdfCode {
  private GumbelCdfCode() {}

  static void varying(Machine m) {
    double[] r0 = m.reals(0);
    double[] r1 = m.reals(1);
    double[] r2 = m.reals(2);
    long[] w0 = m.words(0);
    double s0 = 0.0;
    double s1 = 1.0;
    boolean s2 = s0 < s1;
    double s3 = m.afterColumn(0);
    double[] s3All = m.spread(3, s3);
    double s4 = m.afterColumn(1);
    double[] s4All = m.spread(4, s4);
    double s5 = 100.0;
    double[] s5All = m.spread(5, s5);
    double s6 = Double.NaN;
    double[] s6All = m.spread(6, s6);
    while (m.nextRound()) {
      for (int n; s2 && (n = m.nextBlock()) > 0; ) {
        m.column(0, r0, n);
        Passes.subtract(s3All, r0, r1, n);
        Passes.multiply(r1, s4All, r0, n);
        Passes.tableExp(r0, r1, n);
        Passes.less(r1, s5All, w0, n);
        Passes.negate(r1, r2, n);
        Passes.tableExp(r2, r1, n);
        Passes.select(w0, r1, s6All, r2, n);
        m.answer(r2, n);
      }
    }
  }
}
