// Generated from formulas/tails.fd by: mvn -pl java/formula-compiler compile exec:java
package dev.fairdraw.formula.generated;

import dev.fairdraw.formula.machine.Machine;
import dev.fairdraw.formula.machine.Passes;

final class LaplaceTailCode {
  private LaplaceTailCode() {}

  static void varying(Machine m) {
    double[] r0 = m.reals(0);
    double[] r1 = m.reals(1);
    double[] r2 = m.reals(2);
    double[] r3 = m.reals(3);
    long[] w1 = m.words(1);
    double s0 = 0.0;
    double[] s0All = m.spread(4, s0);
    double s1 = 1.0;
    double[] s1All = m.spread(5, s1);
    boolean s2 = s0 < s1;
    double s3 = m.afterColumn(0);
    double[] s3All = m.spread(6, s3);
    double s4 = m.afterColumn(1);
    double[] s4All = m.spread(7, s4);
    double s5 = 0.5;
    double[] s5All = m.spread(8, s5);
    double s6 = 0x1.0p1015;
    double[] s6All = m.spread(9, s6);
    while (m.nextRound()) {
      for (int n; s2 && (n = m.nextBlock()) > 0; ) {
        m.column(0, r0, n);
        Passes.subtract(r0, s3All, r1, n);
        Passes.multiply(r1, s4All, r0, n);
        Passes.less(r0, s0All, w1, n);
        Passes.abs(r0, r2, n);
        Passes.negate(r2, r0, n);
        Passes.multiply(r0, s6All, r2, n);
        Passes.multiplyAdd(s0All, r2, r0, r3, n);
        Passes.tableExp(r3, r0, n);
        Passes.multiply(s5All, r0, r2, n);
        Passes.subtract(s1All, r2, r0, n);
        Passes.select(w1, r2, r0, r3, n);
        m.answer(r3, n);
      }
    }
  }
}
