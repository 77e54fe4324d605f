package dev.fairdraw.distribution;

import dev.fairdraw.elementwise.CountTable;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.LongToDoubleFunction;

/** A discrete distribution's functions on arrays. A user's subclass gets plain loops. */
record CountArrayForms(Form logProbability, Form cdf, Form survival) {
  /** Writes each value to its count's place, on checked bounds. */
  interface Form {
    void apply(long[] k, double[] out, int offset, int length);
  }

  /** Takes whether the distribution is a combinator, and how to find a likely count. */
  static CountArrayForms of(DiscreteDistribution law, boolean combined, LongSupplier center) {
    boolean ours =
        combined || law instanceof NamedDiscreteDistribution || law instanceof Categorical;
    Function<LongToDoubleFunction, Form> form =
        single -> ours ? new CountTable(single, law.supportLow(), center)::apply : loop(single);
    return new CountArrayForms(logs(law, form), form.apply(law::cdf), form.apply(law::survival));
  }

  /** Two are cheaper than a look-up, and have loops of their own. */
  private static Form logs(DiscreteDistribution law, Function<LongToDoubleFunction, Form> form) {
    if (law instanceof Geometric geometric) {
      return (k, out, offset, length) -> {
        for (int i = offset; i < offset + length; i++) {
          out[i] = geometric.logProbability(k[i]);
        }
      };
    }
    if (law instanceof DiscreteUniform uniform) {
      long low = uniform.supportLow();
      long high = uniform.supportHigh();
      double log = uniform.logProbability(low);
      return (k, out, offset, length) -> {
        for (int i = offset; i < offset + length; i++) {
          out[i] = k[i] < low || k[i] > high ? Double.NEGATIVE_INFINITY : log;
        }
      };
    }
    return law instanceof UnimodalDistribution unimodal
        ? unimodal.logProbabilities()::apply
        : form.apply(law::logProbability);
  }

  private static Form loop(LongToDoubleFunction single) {
    return (k, out, offset, length) -> {
      for (int i = offset; i < offset + length; i++) {
        out[i] = single.applyAsDouble(k[i]);
      }
    };
  }
}
