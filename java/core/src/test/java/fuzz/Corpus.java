package fuzz;

import dev.fairdraw.engine.Engines;
import dev.fairdraw.store.Frame;
import dev.fairdraw.testing.OutsideCases;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes a target's first inputs to a folder. Runs from the repository's root. */
public final class Corpus {
  private static final Path TABLES = Path.of("java/core/src/test/resources/dev/fairdraw");

  private Corpus() {}

  public static void main(String[] args) throws IOException {
    Target target = Target.valueOf(args[0]);
    String table = target == Target.LAW ? "distribution/digests.tsv" : "engine/checkpoints-v1.tsv";
    int count = 0;
    for (List<String> row : OutsideCases.rows(TABLES.resolve(table))) {
      String name = row.get(0);
      String start = List.of(";seed=1", ";classic-seed=7", ";state=1,2,3").get(count % 3);
      byte[] input =
          switch (target) {
            case LAW -> name.getBytes(StandardCharsets.UTF_8);
            case ENGINE -> (name + start).getBytes(StandardCharsets.UTF_8);
            case CHECKPOINT -> Frame.ENGINE.unwrap(Engines.create(name, 1).save());
          };
      Files.write(Path.of(args[1], "seed" + count++), input);
    }
  }
}
