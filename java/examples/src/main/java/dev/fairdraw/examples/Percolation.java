package dev.fairdraw.examples;

import dev.fairdraw.distribution.Uniform;
import dev.fairdraw.engine.Engine;
import dev.fairdraw.engine.Engines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Site percolation that plays fair, after Bauke and Mertens (2007). Worker j of p takes lattices j,
 * j + p, j + 2p, … of one sequence, so together they see the very lattices of the serial run.
 */
public final class Percolation {
  private Percolation() {}

  /** Takes the number of threads, or uses 2. */
  public static void main(String[] args) {
    int threads = args.length > 0 ? Integer.parseInt(args[0]) : 2;
    int spanning = countSpanning(Engines.create("yarn3", 42), 32, 0.5927, 2000, threads);
    System.out.println(spanning + " of 2000 lattices have a path from top to bottom");
  }

  /** Counts the square lattices, each site open with that probability, that a path spans. */
  static int countSpanning(Engine rng, int side, double probability, int lattices, int threads) {
    List<CompletableFuture<Integer>> workers = new ArrayList<>();
    for (int j = 0; j < threads; j++) {
      // A uniform takes one word, so a lattice is an item of side² words.
      Engine own = rng.leapfrog(threads, j, (long) side * side);
      int share = (lattices + threads - 1 - j) / threads;
      workers.add(
          CompletableFuture.supplyAsync(
              () -> work(own, side, probability, share), task -> new Thread(task).start()));
    }
    return workers.stream().mapToInt(CompletableFuture::join).sum();
  }

  private static int work(Engine rng, int side, double probability, int lattices) {
    double[] sites = new double[side * side];
    int spanning = 0;
    for (int i = 0; i < lattices; i++) {
      Uniform.of(0, 1).fill(rng, sites);
      spanning += spans(sites, side, probability) ? 1 : 0;
    }
    return spanning;
  }

  /** Floods the open sites from the top row, closing each behind it. */
  private static boolean spans(double[] sites, int side, double probability) {
    Deque<Integer> front = new ArrayDeque<>();
    for (int site = 0; site < side; site++) {
      front.push(site);
    }
    while (!front.isEmpty()) {
      int site = front.pop();
      if (site < 0 || sites[site] >= probability) {
        continue;
      }
      if (site + side >= sites.length) {
        return true;
      }
      sites[site] = 1;
      front.push(site - side);
      if (site % side > 0) {
        front.push(site - 1);
      }
      if (site % side < side - 1) {
        front.push(site + 1);
      }
      front.push(site + side);
    }
    return false;
  }
}
