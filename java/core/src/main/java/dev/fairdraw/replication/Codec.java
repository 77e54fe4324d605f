package dev.fairdraw.replication;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;

/**
 * How a result of the caller's own type is kept in a checkpoint.
 *
 * @param <R> the type of the results
 */
public interface Codec<R> extends Serializable {
  /** Writes all of the result, exactly. */
  void write(R result, DataOutput out) throws IOException;

  /** Reads what {@link #write} wrote. */
  R read(DataInput in) throws IOException;
}
