package dev.fairdraw.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.fairdraw.testing.OutsideCases;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutsideAnswersTest {
  @Test
  void rowsHold() {
    for (String id : Engines.ids()) {
      String file = id.replace("++", "plusplus") + ".tsv";
      for (List<String> row : OutsideCases.rows(OutsideCases.folder().resolve("engines/" + file))) {
        if (row.get(2).equals("normal")
            || (!row.get(1).equals("-") && !id.matches("(mrg|yarn).s?"))) {
          continue;
        }
        Engine rng = Engines.parse(id + ";" + row.get(0));
        for (String op : row.get(1).split(";", -1)) {
          String[] parts = op.split("[=,]", -1);
          switch (parts[0]) {
            case "jump" -> rng.skip(new BigInteger(parts[1]));
            case "jump2" -> rng.skip(BigInteger.TWO.pow(Integer.parseInt(parts[1])));
            case "split" -> rng = rng.leapfrog(Long.parseLong(parts[1]), Long.parseLong(parts[2]));
            default -> {}
          }
        }
        boolean raw = row.get(2).equals("raw");
        String[] values = row.get(4).split(",", -1);
        for (int i = -Integer.parseInt(row.get(3)); i < values.length; i++) {
          Object got = raw ? (Object) rng.nextRaw() : (Object) rng.nextDouble();
          if (i >= 0) {
            Object wanted =
                raw
                    ? (Object) Long.parseUnsignedLong(values[i])
                    : (Object) Double.parseDouble(values[i]);
            assertEquals(wanted, got, id + row);
          }
        }
      }
    }
  }
}
