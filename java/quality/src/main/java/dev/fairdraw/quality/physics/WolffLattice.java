package dev.fairdraw.quality.physics;

import java.util.Arrays;

/** Ising spins on a torus at the critical point, moved by Wolff's (1989) single-cluster update. */
final class WolffLattice {
  /** 1 − exp(−2β) at the critical point. */
  private static final double BOND = 2 - Math.sqrt(2);

  private final byte[] spins;

  /** Four to a site: right, down, left, up. */
  private final int[] neighbours;

  private final int[] queue;

  WolffLattice(int rows, int columns) {
    int sites = rows * columns;
    spins = new byte[sites];
    Arrays.fill(spins, (byte) 1);
    neighbours = new int[4 * sites];
    queue = new int[sites + 1];
    for (int site = 0; site < sites; site++) {
      int rowStart = site - site % columns;
      neighbours[4 * site] = rowStart + (site + 1) % columns;
      neighbours[4 * site + 1] = (site + columns) % sites;
      neighbours[4 * site + 2] = rowStart + (site + columns - 1) % columns;
      neighbours[4 * site + 3] = (site + sites - columns) % sites;
    }
  }

  /**
   * Flips one cluster. One uniform picks its first site, and one decides each bond that may join.
   */
  void flip(UniformFeed uniforms) {
    int start = Math.max(0, Math.min(spins.length - 1, (int) (uniforms.next() * spins.length)));
    byte old = spins[start];
    spins[start] = (byte) -old;
    queue[0] = start;
    for (int head = 0, tail = 1; head < tail; head++) {
      int links = 4 * queue[head];
      for (int i = 0; i < 4; i++) {
        int site = neighbours[links + i];
        if (spins[site] == old) {
          // Arithmetic, since a branch on a random bond cannot be predicted.
          int joins = (int) (Double.doubleToRawLongBits(uniforms.next() - BOND) >>> 63);
          spins[site] = (byte) (old - 2 * old * joins);
          queue[tail] = site;
          tail += joins;
        }
      }
    }
  }

  double energyPerSite() {
    int aligned = 0;
    for (int site = 0; site < spins.length; site++) {
      aligned += spins[site] * (spins[neighbours[4 * site]] + spins[neighbours[4 * site + 1]]);
    }
    return -(double) aligned / spins.length;
  }
}
