// Generated from formulas/tails.fd by: mvn -pl java/formula-compiler compile exec:java
package dev.fairdraw.formula.generated;

import dev.fairdraw.formula.machine.Machine;
import dev.fairdraw.formula.machine.Passes;

final class LogisticTailCode {
  private LogisticTailCode() {}

  static void varying(Machine m) {
    double[] r0 = m.reals(0);
    double[] r1 = m.reals(1);
    double[] r2 = m.reals(2);
    double s0 = 0.0;
    double[] s0All = m.spread(3, s0);
    double s1 = 1.0;
    double[] s1All = m.spread(4, s1);
    boolean s2 = s0 < s1;
    double s3 = m.afterColumn(0);
    double[] s3All = m.spread(5, s3);
    double s4 = m.afterColumn(1);
    double[] s4All = m.spread(6, s4);
    double s5 = 0x1.0p1015;
    double[] s5All = m.spread(7, s5);
    while (m.nextRound()) {
      for (int n; s2 && (n = m.nextBlock()) > 0; ) {
        m.column(0, r0, n);
        Passes.subtract(s3All, r0, r1, n);
        Passes.multiply(r1, s4All, r0, n);
        Passes.multiply(r0, s5All, r1, n);
        Passes.multiplyAdd(s0All, r1, r0, r2, n);
        Passes.tableExp(r2, r0, n);
        Passes.add(s1All, r0, r1, n);
        Passes.divide(s1All, r1, r0, n);
        m.answer(r0, n);
      }
    }
  }
}
