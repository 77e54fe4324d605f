package dev.fairdraw.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.fairdraw.Backend;
import dev.fairdraw.block.SideWords;
import dev.fairdraw.testing.Backends;
import dev.fairdraw.testing.Scripted;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every sampler's fill, on every back end, against its single draws, with guards round it. */
class TwinsTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final int GUARD = 11;
  private static final int[] LENGTHS =
      IntStream.concat(IntStream.range(0, 20), IntStream.of(511, 512, 513, 1031, 20_003)).toArray();

  /** Edge words, and a stretch in which every word misses the Ziggurats' layers. */
  private static final long[] WORDS = new SplittableRandom(1).longs(20_003).toArray();

  static {
    System.arraycopy(Scripted.edgeWords(), 0, WORDS, 2, Scripted.edgeWords().length);
    for (int i = 0; i < 8000; i++) {
      WORDS[1000 + i] |= 1023;
    }
    // The far tails of inversion.
    for (int i = 0; i < 128; i++) {
      WORDS[10_000 + i] >>= i;
    }
  }

  interface Fill {
    void fill(Backend backend, long[] words, double[] out, int offset, int length);
  }

  private static void check(String name, LongToDoubleFunction single, Fill fill) {
    double[] all = Arrays.stream(WORDS).mapToDouble(single).toArray();
    for (Backend backend : Backends.available()) {
      for (int length : LENGTHS) {
        double[] actual = new double[length + 2 * GUARD];
        Arrays.fill(actual, -77);
        double[] expected = actual.clone();
        System.arraycopy(all, 0, expected, length % GUARD, length);
        fill.fill(backend, WORDS, actual, length % GUARD, length);
        assertArrayEquals(expected, actual, name + " on " + backend + ", length " + length);
      }
    }
  }

  @Test
  void zigguratsAndUniforms() {
    check(
        "normal",
        w -> 1 + 3 * NormalKernel.standard(w),
        (b, w, out, i, n) -> NormalKernel.fill(b, w, 1, 3, out, i, n));
    check(
        "exponential",
        w -> 3 * ExponentialKernel.standard(w),
        (b, w, out, i, n) -> ExponentialKernel.fill(b, w, 3, out, i, n));
    double max = Double.MAX_VALUE;
    for (double[] p :
        new double[][] {{0, 1}, {-3, 0}, {-0.0, 1e-320}, {1, 1 + 0x1p-51}, {-max, max}}) {
      check(
          "uniform" + Arrays.toString(p),
          w -> Uniforms.between(w, p[0], p[1]),
          (b, w, out, i, n) -> Uniforms.fill(b, w, p[0], p[1], out, i, n));
    }
  }

  @Test
  void kernels() {
    List<Kernel> kernels = new ArrayList<>();
    for (double shape :
        new double[] {0.01, 0.0625, 0.125, 0.7, 1, 2.5, 300, 0x1p40 - 1, 0x1p40, 1e30}) {
      kernels.add(new GammaKernel(shape, 3));
    }
    kernels.add(new NormalInversionKernel(0, 1));
    kernels.add(new NormalInversionKernel(-0.0, 2));
    double[] ends = {-INF, -1e200, -40, -2, -0.3, 0, 1e-9, 0.3, 1.1, 2.4, 38, 38.01, 1e10, INF};
    for (int i = 0; i < ends.length; i++) {
      for (int j = i + 1; j < ends.length; j += 1 + i % 2) {
        kernels.add(new TruncatedNormalKernel(0, 1.1, ends[i], ends[j]));
      }
    }
    for (int i = 0; i < kernels.size(); i++) {
      Kernel kernel = kernels.get(i);
      check(kernel.getClass().getSimpleName() + " " + i, kernel::sample, kernel::fill);
    }
  }

  @Test
  void staticDrawsAreTheKernels() {
    for (double shape : new double[] {1e-300, 0.01, 0.5, 2.5, 1e30}) {
      check("gamma", w -> GammaKernel.standard(w, shape), new GammaKernel(shape, 1)::fill);
    }
  }

  /** A first attempt at shape 1 fails where its normal variate is below −√6. */
  @Test
  void gammasWhoseFirstAttemptsAllFail() {
    long[] words =
        new SplittableRandom(3)
            .longs()
            .filter(w -> NormalKernel.standard(w) < -2.5)
            .limit(1031)
            .toArray();
    GammaKernel kernel = new GammaKernel(1, 3);
    for (Backend backend : Backends.available()) {
      double[] actual = new double[words.length];
      kernel.fill(backend, words, actual, 0, actual.length);
      assertArrayEquals(Arrays.stream(words).mapToDouble(kernel::sample).toArray(), actual);
    }
  }

  /** Words whose top half alone cannot settle the value, against the whole product. */
  @Test
  void smallRangesCarryAndReject() {
    for (long range :
        new long[] {
          3, 1000, (1 << 20) - 1, (1 << 22) - 1, (1 << 22) + 1, 3L << 30, (1L << 32) - 1, 1L << 32
        }) {
      long[] words = new SplittableRandom(range).longs(4000).toArray();
      for (int i = 0; i < words.length; i += 9) {
        BigInteger step =
            BigInteger.valueOf(i % range).shiftLeft(64).divide(BigInteger.valueOf(range));
        words[i] = step.longValue() + ((long) (i % 5 - 2) << (i % 34));
      }
      int[] expected = Arrays.stream(words).mapToInt(w -> (int) Uniforms.below(w, range)).toArray();
      assertArrayEquals(
          expected, Arrays.stream(words).mapToInt(w -> Uniforms.intBelow(w, range)).toArray());
      for (Backend backend : Backends.available()) {
        int[] actual = new int[words.length];
        Uniforms.fill(backend, words, 0, range, actual, 0, words.length);
        assertArrayEquals(expected, actual, backend + " range " + range);
        long[] longs = new long[words.length];
        Uniforms.fill(backend, words, 0, range, longs, 0, words.length);
        assertArrayEquals(expected, Arrays.stream(longs).mapToInt(k -> (int) k).toArray());
      }
    }
  }

  @Test
  void picksAndConversions() {
    double[] table = {3, -1, 0.5, 8, 2};
    check(
        "pick",
        w -> table[(int) Uniforms.below(w, 5)],
        (b, w, out, i, n) -> Uniforms.pick(b, w, table, out, i, n));
    for (Backend backend : Backends.available()) {
      double[] out = new double[WORDS.length];
      NarrowKernel.toReals(backend, WORDS, out, 0, out.length);
      assertArrayEquals(Arrays.stream(WORDS).asDoubleStream().toArray(), out);
    }
  }

  @Test
  void shufflePlaces() {
    for (int size : new int[] {40_006, 8_000_001, Integer.MAX_VALUE}) {
      long[] all = new long[WORDS.length];
      Arrays.setAll(
          all, i -> place(WORDS[i], 1, size - 2 * i) << 32 | place(WORDS[i], 2, size - 2 * i - 1));
      for (Backend backend : Backends.available()) {
        for (int length : LENGTHS) {
          long[] actual = WORDS.clone();
          long[] expected = WORDS.clone();
          System.arraycopy(all, 0, expected, 0, length);
          ShufflePlaces.convert(backend, actual, size, length);
          assertArrayEquals(expected, actual, backend + " size " + size + ", length " + length);
        }
      }
    }
  }

  private static long place(long word, int half, long size) {
    long product = (half == 1 ? word >>> 32 : word & 0xffffffffL) * size;
    boolean rejected = product % (1L << 32) < (1L << 32) % size;
    return rejected ? Uniforms.below(SideWords.fork(word, half), size) : product >> 32;
  }

  @Test
  void integersAndFloats() {
    AliasTable table = new AliasTable(new SplittableRandom(2).doubles(1000).toArray());
    for (Backend backend : Backends.available()) {
      for (int length : LENGTHS) {
        long[] longs = new long[length + 2];
        long[] expectedLongs = longs.clone();
        for (long range :
            new long[] {0, 1, 1000, 1L << 32, (1L << 32) + 1, Long.MIN_VALUE + 1, -1}) {
          Uniforms.fill(backend, WORDS, -5, range, longs, 1, length);
          Arrays.setAll(
              expectedLongs,
              i -> i < 1 || i > length ? 0 : Uniforms.below(WORDS[i - 1], range) - 5);
          assertArrayEquals(expectedLongs, longs, backend + " range " + range);
        }
        table.fill(backend, WORDS, 7, longs, 1, length);
        Arrays.setAll(
            expectedLongs, i -> i < 1 || i > length ? 0 : 7L + table.outcome(WORDS[i - 1]));
        assertArrayEquals(expectedLongs, longs, backend + " alias");

        int[] ints = new int[length + 2];
        int[] expectedInts = ints.clone();
        for (long range :
            new long[] {1, 1000, (1 << 20) - 1, 1 << 20, (1 << 20) + 1, (1L << 32) - 1, 1L << 32}) {
          Uniforms.fill(backend, WORDS, -5, range, ints, 1, length);
          Arrays.setAll(
              expectedInts,
              i -> i < 1 || i > length ? 0 : (int) Uniforms.below(WORDS[i - 1], range) - 5);
          assertArrayEquals(expectedInts, ints, backend + " range " + range);
        }

        float[] floats = new float[length + 2];
        float[] expectedFloats = floats.clone();
        Uniforms.fill(backend, WORDS, floats, 1, length);
        for (int i = 0; i < length; i++) {
          expectedFloats[i + 1] = Uniforms.unitFloat(WORDS[i]);
        }
        assertArrayEquals(expectedFloats, floats, backend + " floats");
      }
    }
  }
}
