package dev.fairdraw.replication;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The library's own kinds of result: one {@link Summary}, and one for each of several outputs. */
final class Summaries {
  private Summaries() {}

  /** One output. */
  enum Single implements Codec<Summary> {
    CODEC;

    @Override
    public void write(Summary result, DataOutput out) throws IOException {
      out.writeLong(result.count());
      out.writeDouble(result.mean());
      out.writeDouble(result.squaredDeviations());
      out.writeDouble(result.min());
      out.writeDouble(result.max());
    }

    @Override
    public Summary read(DataInput in) throws IOException {
      return new Summary(
          in.readLong(), in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
    }
  }

  /** Several outputs. */
  enum Several implements Codec<List<Summary>> {
    CODEC;

    @Override
    public void write(List<Summary> result, DataOutput out) throws IOException {
      out.writeInt(result.size());
      for (Summary summary : result) {
        Single.CODEC.write(summary, out);
      }
    }

    @Override
    public List<Summary> read(DataInput in) throws IOException {
      List<Summary> result = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        result.add(Single.CODEC.read(in));
      }
      return List.copyOf(result);
    }
  }

  static List<Summary> of(double[] outputs) {
    Summary[] summaries = new Summary[outputs.length];
    Arrays.setAll(summaries, i -> Summary.of(outputs[i]));
    return List.of(summaries);
  }

  static List<Summary> merge(List<Summary> left, List<Summary> right) {
    if (left.size() != right.size()) {
      throw new IllegalArgumentException(
          "replications gave "
              + left.size()
              + " and "
              + right.size()
              + " outputs but must all give the same number");
    }
    Summary[] merged = new Summary[left.size()];
    Arrays.setAll(merged, i -> left.get(i).merge(right.get(i)));
    return List.of(merged);
  }
}
