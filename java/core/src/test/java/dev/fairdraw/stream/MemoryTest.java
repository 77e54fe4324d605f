package dev.fairdraw.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fairdraw.testing.ChildJvm;
import org.junit.jupiter.api.Test;

class MemoryTest {
  @Test
  void aMillionLiveSubstreamsFitIn200Megabytes() throws Exception {
    Process child = ChildJvm.start("190m", Million.class);
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, child.waitFor(), output);
  }

  static final class Million {
    private Million() {}

    public static void main(String[] args) {
      Streams streams = Streams.of(1);
      RandomStream[] live = new RandomStream[1_000_000];
      for (int i = 0; i < live.length; i++) {
        live[i] = streams.open(0, i);
      }
      for (RandomStream stream : live) {
        stream.engine().nextLong();
      }
    }
  }
}
