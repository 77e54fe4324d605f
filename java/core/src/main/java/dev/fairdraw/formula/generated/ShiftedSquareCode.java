// Generated from formulas/noncentral_chi_squared.fd by: mvn -pl java/formula-compiler compile exec:java
package dev.fairdraw.formula.generated;

import dev.fairdraw.formula.machine.Machine;
import dev.fairdraw.formula.machine.Passes;

final class ShiftedSquareCode {
  private ShiftedSquareCode() {}

  static void varying(Machine m) {
    double[] r0 = m.reals(0);
    double[] r1 = m.reals(1);
    double[] r2 = m.reals(2);
    double[] r3 = m.reals(3);
    double[] r4 = m.reals(4);
    double[] r5 = m.reals(5);
    long[] w0 = m.words(0);
    long[] w1 = m.words(1);
    long[] w2 = m.words(2);
    long[] w3 = m.words(3);
    long[] w4 = m.words(4);
    double s0 = 1.125;
    double[] s0All = m.spread(6, s0);
    double s1 = 2.0;
    double[] s1All = m.spread(7, s1);
    double s2 = 1.0;
    double[] s2All = m.spread(8, s2);
    double s3 = 0.5;
    double[] s3All = m.spread(9, s3);
    double s4 = 3.0;
    double s5 = 0.0;
    double[] s5All = m.spread(10, s5);
    boolean s6 = s5 < s2;
    double s7 = 4.0;
    while (m.nextRound()) {
      for (int n; (n = m.nextBlock()) > 0; ) {
        m.column(0, r0, n);
        Passes.atMost(s0All, r0, w1, n);
        if ((n = m.packReturning(w1)) == 0) continue;
        m.word(w0, n);
        Passes.fork(w0, s2, w2, n);
        m.column(0, r3, n);
        Passes.subtract(r3, s2All, r4, n);
        Passes.multiply(s3All, r4, r3, n);
        Passes.gamma(w2, r3, r4, n);
        m.column(1, r2, n);
        Passes.sqrt(r2, r3, n);
        Passes.fork(w0, s4, w2, n);
        Passes.normal(w2, r0, n);
        Passes.add(r3, r0, r2, n);
        Passes.multiply(r2, r2, r0, n);
        Passes.multiplyAdd(s1All, r4, r0, r2, n);
        m.answer(r2, n);
      }
      for (int n; s6 && (n = m.nextBlock()) > 0; ) {
        m.word(w0, n);
        Passes.fork(w0, s1, w1, n);
        Passes.exponential(w1, r2, n);
        m.column(1, r1, n);
        Passes.multiplySubtract(s1All, r2, r1, r3, n);
        Passes.atMost(r3, s5All, w1, n);
        Passes.fork(w0, s2, w2, n);
        m.column(0, r4, n);
        Passes.multiply(s3All, r4, r5, n);
        Passes.gamma(w2, r5, r4, n);
        Passes.multiply(s1All, r4, r2, n);
        Passes.abs(r3, r4, n);
        Passes.sqrt(r4, r3, n);
        Passes.fork(w0, s4, w4, n);
        Passes.normal(w4, r5, n);
        Passes.add(r3, r5, r4, n);
        Passes.fork(w0, s7, w3, n);
        Passes.normal(w3, r0, n);
        Passes.multiplyAdd(r0, r0, r2, r3, n);
        Passes.multiplyAdd(r4, r4, r3, r0, n);
        Passes.select(w1, r2, r0, r3, n);
        m.answer(r3, n);
      }
    }
  }
}
