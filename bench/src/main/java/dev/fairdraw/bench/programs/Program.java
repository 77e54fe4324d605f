package dev.fairdraw.bench.programs;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;

/**
 * A small simulation, written on Fairdraw and on Commons RNG and Statistics. The versions share
 * whatever code does not depend on the library.
 *
 * <p>A version takes a seed, does the set-up that a real program does once, and returns the work.
 * Each run of the work draws new values, and returns an independent estimate of the answer.
 */
public interface Program {
  /** A version on another library, named for the library and its classes. */
  record Peer(String name, LongFunction<DoubleSupplier> version) {}

  /** Returns the steps, years or rows in one run. */
  long units();

  /** Sets up the version on Fairdraw's default engine. */
  DoubleSupplier onFairdraw(long seed);

  /** Returns the other versions: several, where it is not plain which is the fastest. */
  List<Peer> peers();
}
