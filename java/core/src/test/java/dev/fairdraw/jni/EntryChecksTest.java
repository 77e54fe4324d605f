package dev.fairdraw.jni;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fairdraw.Backend;
import dev.fairdraw.formula.generated.Formula;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every native entry runs on arrays of just the lengths that it needs, and on no shorter ones. */
@SuppressWarnings("EnumOrdinal")
class EntryChecksTest {
  /** Stands for an array of the parameter's type, with this length and these first values. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Of(int length, long... first) {}

  private static final int N = 40;
  private static final Of IN = new Of(N);
  private static final Of OUT = new Of(N + 1);
  private static final Of THREE = new Of(3, 1, 2, 3);

  private static Map<String, Object[]> validCalls() {
    long[] words = new long[NativeKernels.mrgPlanLength(3)];
    NativeKernels.mrgPlan(Integer.MAX_VALUE, new long[] {5, 6, 7}, 3, words);
    Of plan = new Of(words.length, words);
    Map<String, Object[]> calls = new HashMap<>();
    add(calls, "engine", 0, NativeKernels.PHILOX4X64, new Of(7), OUT, 1, N);
    add(calls, "twister32", 0, new Of(624), 0, OUT, 1, N);
    add(calls, "twister64", 0, new Of(312), 0, OUT, 1, N);
    add(calls, "mrg", 0, plan, THREE, 1.0, OUT, 1, N);
    add(calls, "yarn", 0, plan, new Of(3 << 15), THREE, 1.0, OUT, 1, N);
    add(calls, "combinedMrg", 0, plan, plan, THREE, THREE, 1.0, OUT, 1, N);
    add(calls, "mrg63", 0, THREE, THREE, OUT, 1, N);
    add(calls, "tausworthe", 0, new Of(13, 32, 1, 31, 6, 18), new Of(1), new Of(1024), 1024);
    add(calls, "mrgPlan", (long) Integer.MAX_VALUE, THREE, 3, plan);
    add(calls, "sample", 0, 1, IN, 0.0, 1.0, 0.0, 0.0, OUT, 1, N);
    add(calls, "formula", 0, Formula.ZIPF.ordinal(), false, new Of(5, 1, 1, 1), 5, IN, OUT, 1, N);
    add(calls, "floats", 0, IN, OUT, 1, N);
    add(calls, "toFloats", 0, IN, 0.0, 0.0, 1.0, 1.0, OUT, 1, N);
    add(calls, "toInts", 0, IN, OUT, 1, N);
    add(calls, "toReals", 0, IN, OUT, 1, N);
    add(calls, "areWithin", 0, OUT, 1, N, -1L, 0L, 1L);
    add(calls, "scaleRows", 0, 0, 1.0, new Of(2 * N), 2, 1, OUT, 1, N);
    add(calls, "flags", 0, IN, 1L, OUT, 1, N);
    add(calls, "bounded", 0, IN, 0L, 8L, OUT, 1, N);
    add(calls, "pick", 0, IN, new Of(4), 4, OUT, 1, N);
    add(calls, "alias", 0, IN, new Of(4), 2, 0L, OUT, 1, N);
    add(calls, "inversion", 0, IN, 4, new Of(16 * 193), 1, new Of(2), new Of(8), OUT, 1, N);
    add(calls, "quantiles", 0, IN, new Of(7170), new Of(6144), OUT, 1, N);
    add(calls, "brentBoxMuller", 0, new Of(24), 0.0, 1.0, new Of(3 * N + 1), 1, N);
    add(calls, "brentPolar", 0, new Of(24), 0.0, 1.0, new Of(2 * N + 1), 1, N);
    add(calls, "shufflePlaces", 0, OUT, 1, 1000, N);
    add(calls, "forks", 0, IN, 1L, IN, N);
    add(calls, "affine", 0, new Of(152), 9, 9, true, new Of(20), 1, 10, new Of(19), 1, 2);
    add(calls, "sobol", 0, new Of(64), 1, 1.0, 0L, OUT, 1, N);
    add(calls, "polynomials", 0, 1, 0.0, 1.0, 2.0, 0.5, IN, new Of(4100), new Of(8), 8, OUT, 1, N);
    add(calls, "tripleForks", 0, OUT, 1L, 2L, 3L, OUT, 1, N);
    add(calls, "varyingFlags", 0, IN, OUT, OUT, 1, N);
    add(calls, "expEach", 0, OUT, OUT, 1, N);
    return calls;
  }

  private static void add(Map<String, Object[]> calls, String name, Object... arguments) {
    calls.put(name, arguments);
  }

  @TestFactory
  Stream<DynamicTest> everyEntryChecksItsArrays() {
    assumeTrue(Backend.NATIVE.isAvailable());
    Map<String, Object[]> calls = validCalls();
    return Stream.of(NativeKernels.class.getMethods())
        .filter(entry -> Modifier.isNative(entry.getModifiers()))
        .filter(entry -> Stream.of(entry.getParameterTypes()).anyMatch(Class::isArray))
        .map(entry -> DynamicTest.dynamicTest(entry.toString(), () -> check(entry, calls)));
  }

  private static void check(Method entry, Map<String, Object[]> calls) throws Exception {
    Object[] valid = calls.get(entry.getName());
    assertEquals(entry.getParameterCount(), valid.length);
    entry.invoke(null, arguments(entry, valid));
    for (int i = 0; i < valid.length; i++) {
      if (valid[i] instanceof Of array) {
        assertRefused(entry, valid, i, new Of(array.length() - 1, array.first()));
        assertRefused(entry, valid, i, null);
      } else if (valid[i] instanceof Integer && !entry.getName().equals("shufflePlaces")) {
        assertRefused(entry, valid, i, -1);
        assertRefused(entry, valid, i, Integer.MAX_VALUE);
      }
    }
  }

  private static void assertRefused(Method entry, Object[] valid, int place, Object wrong) {
    Object[] changed = valid.clone();
    changed[place] = wrong;
    Object[] arguments = arguments(entry, changed);
    String what = "argument " + place + " as " + wrong;
    Throwable refusal =
        assertThrows(InvocationTargetException.class, () -> entry.invoke(null, arguments), what)
            .getCause();
    if (!(refusal instanceof IllegalArgumentException)) {
      assertInstanceOf(IndexOutOfBoundsException.class, refusal, what);
    }
    assertTrue(Arrays.deepEquals(arguments(entry, changed), arguments), what + " wrote");
  }

  private static Object[] arguments(Method entry, Object[] given) {
    Object[] arguments = given.clone();
    for (int i = 0; i < given.length; i++) {
      if (given[i] instanceof Of array) {
        arguments[i] =
            Array.newInstance(entry.getParameterTypes()[i].getComponentType(), array.length());
        for (int j = 0; j < Math.min(array.length(), array.first().length); j++) {
          Array.setLong(arguments[i], j, array.first()[j]);
        }
      }
    }
    return arguments;
  }
}
