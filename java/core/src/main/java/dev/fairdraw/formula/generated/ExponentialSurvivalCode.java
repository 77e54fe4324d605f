// Generated from formulas/tails.fd by: mvn -pl java/formula-compiler compile exec:java
package dev.fairdraw.formula.generated;

import dev.fairdraw.formula.machine.Machine;
import dev.fairdraw.formula.machine.Passes;

final class ExponentialSurvivalCode {
  private ExponentialSurvivalCode() {}

  static void varying(Machine m) {
    double[] r0 = m.reals(0);
    double[] r2 = m.reals(2);
    double[] r3 = m.reals(3);
    long[] w0 = m.words(0);
    long[] w1 = m.words(1);
    double s0 = 0.0;
    double[] s0All = m.spread(4, s0);
    double s1 = 1.0;
    boolean s2 = s0 < s1;
    double s3 = 0x1.6e93f5da2824cp-831;
    double[] s3All = m.spread(5, s3);
    double s4 = m.afterColumn(0);
    double[] s4All = m.spread(6, s4);
    double s5 = Double.NaN;
    double[] s5All = m.spread(7, s5);
    while (m.nextRound()) {
      for (int n; s2 && (n = m.nextBlock()) > 0; ) {
        m.column(0, r0, n);
        Passes.less(s0All, r0, w1, n);
        Passes.negate(r0, r2, n);
        Passes.multiply(r2, s4All, r0, n);
        Passes.tableExp(r0, r2, n);
        Passes.less(s3All, r2, w0, n);
        Passes.select(w0, r2, s5All, r3, n);
        Passes.select(w1, r3, s5All, r0, n);
        m.answer(r0, n);
      }
    }
  }
}
