// Generated from formulas/log_densities.fd by: mvn -pl java/formula-compiler compile exec:java
package dev.fairdraw.formula.generated;

import dev.fairdraw.formula.machine.Machine;
import dev.fairdraw.formula.machine.Passes;

final class WeibullLogDensityCode {
  private WeibullLogDensityCode() {}

  static void varying(Machine m) {
    double[] r0 = m.reals(0);
    double[] r1 = m.reals(1);
    double[] r2 = m.reals(2);
    double s0 = 0.0;
    double s1 = 1.0;
    boolean s2 = s0 < s1;
    double s3 = m.afterColumn(0);
    double[] s3All = m.spread(3, s3);
    double s4 = m.afterColumn(3);
    double[] s4All = m.spread(4, s4);
    double s5 = m.afterColumn(1);
    double[] s5All = m.spread(5, s5);
    double s6 = m.afterColumn(2);
    double[] s6All = m.spread(6, s6);
    while (m.nextRound()) {
      for (int n; s2 && (n = m.nextBlock()) > 0; ) {
        m.column(0, r0, n);
        Passes.multiply(r0, s5All, r1, n);
        m.log(r1, r0, n);
        Passes.multiply(s6All, r0, r1, n);
        Passes.tableExp(r1, r2, n);
        Passes.multiplySubtract(s4All, r0, r2, r1, n);
        Passes.subtract(s3All, r1, r0, n);
        m.answer(r0, n);
      }
    }
  }
}
