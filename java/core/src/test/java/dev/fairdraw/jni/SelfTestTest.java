package dev.fairdraw.jni;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import dev.fairdraw.kernel.GammaKernel;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SelfTestTest {
  @Test
  void knownAnswerIsTheJavaTwins() {
    Engine rng = Engines.parse("xoshiro256++;state=1,2,3,4");
    double[] values = new double[SelfTest.COUNT];
    Arrays.setAll(values, i -> GammaKernel.standard(rng.nextLong(), 0.5));
    assertEquals(SelfTest.EXPECTED, Arrays.hashCode(values));
  }
}
