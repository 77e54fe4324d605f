// Generated from formulas/tails.fd by: mvn -pl java/formula-compiler compile exec:java
package dev.fairdraw.formula.generated;

import dev.fairdraw.formula.machine.Machine;
import dev.fairdraw.formula.machine.Passes;

final class GumbelSurvivalCode {
  private GumbelSurvivalCode() {}

  static void varying(Machine m) {
    double[] r0 = m.reals(0);
    double[] r1 = m.reals(1);
    double[] r2 = m.reals(2);
    double[] r3 = m.reals(3);
    double[] r4 = m.reals(4);
    double[] r5 = m.reals(5);
    double[] r6 = m.reals(6);
    double[] r7 = m.reals(7);
    double[] r8 = m.reals(8);
    long[] w0 = m.words(0);
    double s0 = 0.0;
    double s1 = 1.0;
    double[] s1All = m.spread(9, s1);
    boolean s2 = s0 < s1;
    double s3 = 0x1.6e93f5da2824cp-831;
    double[] s3All = m.spread(10, s3);
    double s4 = m.afterColumn(0);
    double[] s4All = m.spread(11, s4);
    double s5 = m.afterColumn(1);
    double[] s5All = m.spread(12, s5);
    double s6 = 0.0625;
    double[] s6All = m.spread(13, s6);
    double s7 = 0x1.1eed8eff8d898p-29;
    double[] s7All = m.spread(14, s7);
    double s8 = 0x1.ae64567f544e4p-26;
    double[] s8All = m.spread(15, s8);
    double s9 = 0x1.27e4fb7789f5cp-22;
    double[] s9All = m.spread(16, s9);
    double s10 = 0x1.71de3a556c734p-19;
    double[] s10All = m.spread(17, s10);
    double s11 = 0x1.a01a01a01a01ap-16;
    double[] s11All = m.spread(18, s11);
    double s12 = 0x1.a01a01a01a01ap-13;
    double[] s12All = m.spread(19, s12);
    double s13 = 0x1.6c16c16c16c17p-10;
    double[] s13All = m.spread(20, s13);
    double s14 = 0x1.1111111111111p-7;
    double[] s14All = m.spread(21, s14);
    double s15 = 0x1.5555555555555p-5;
    double[] s15All = m.spread(22, s15);
    double s16 = 0x1.5555555555555p-3;
    double[] s16All = m.spread(23, s16);
    double s17 = 0.5;
    double[] s17All = m.spread(24, s17);
    double s18 = Double.NaN;
    double[] s18All = m.spread(25, s18);
    while (m.nextRound()) {
      for (int n; s2 && (n = m.nextBlock()) > 0; ) {
        m.column(0, r0, n);
        Passes.subtract(s4All, r0, r1, n);
        Passes.multiply(r1, s5All, r0, n);
        Passes.tableExp(r0, r1, n);
        Passes.less(r1, s6All, w0, n);
        Passes.negate(r1, r2, n);
        Passes.multiply(r2, r2, r3, n);
        Passes.multiply(r3, r3, r4, n);
        Passes.multiplyAdd(r2, s8All, s9All, r5, n);
        Passes.multiplyAdd(r3, s7All, r5, r6, n);
        Passes.multiplyAdd(r2, s10All, s11All, r5, n);
        Passes.multiplyAdd(r2, s12All, s13All, r7, n);
        Passes.multiplyAdd(r3, r5, r7, r8, n);
        Passes.multiplyAdd(r4, r6, r8, r5, n);
        Passes.multiplyAdd(r2, s14All, s15All, r6, n);
        Passes.multiplyAdd(r2, s16All, s17All, r7, n);
        Passes.multiplyAdd(r3, r6, r7, r8, n);
        Passes.multiplyAdd(r4, r5, r8, r3, n);
        Passes.multiplyAdd(r2, r3, s1All, r4, n);
        Passes.multiply(r1, r4, r3, n);
        Passes.tableExp(r2, r1, n);
        Passes.subtract(s1All, r1, r2, n);
        Passes.select(w0, r3, r2, r1, n);
        Passes.less(s3All, r1, w0, n);
        Passes.select(w0, r1, s18All, r2, n);
        m.answer(r2, n);
      }
    }
  }
}
