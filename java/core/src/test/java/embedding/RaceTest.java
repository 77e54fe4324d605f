package embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fairdraw.Backend;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.testing.Backends;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * An engine that two threads misuse may give poor numbers or throw, but its kernels must stay
 * inside their arrays. A run under {@code -Xcheck:jni} guards the state arrays too.
 */
class RaceTest {
  private static final int GUARD = 64;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "xoshiro256++",
        "mt19937",
        "mt19937-64",
        "philox4x32-10",
        "philox4x64-10",
        "pcg64",
        "splitmix64",
        "mrg5",
        "yarn3s",
        "mrg32k3a"
      })
  void sharedEngineWritesOnlyItsSlice(String id) {
    for (Backend backend : Backends.available()) {
      Engine shared = Engines.create(id, 1).withBackend(backend);
      CompletableFuture<Void> other =
          CompletableFuture.runAsync(() -> misuse(shared, 1), task -> new Thread(task).start());
      misuse(shared, 2);
      other.join();
    }
  }

  private static void misuse(Engine shared, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int round = 0; round < 200; round++) {
      long[] out = new long[2 * GUARD + random.nextInt(1500)];
      try {
        shared.nextRaw();
        shared.fill(out, GUARD, out.length - 2 * GUARD);
      } catch (ArrayIndexOutOfBoundsException stoppedByJava) {
        // Java's own bounds check is a safe outcome.
      }
      Arrays.fill(out, GUARD, out.length - GUARD, 0);
      assertEquals(0, Arrays.stream(out).filter(word -> word != 0).count());
    }
  }
}
