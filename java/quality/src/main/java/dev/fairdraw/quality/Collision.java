package dev.fairdraw.quality;

/** Counts the points that land in an occupied cell: nearly Poisson while few cells are (Knuth). */
record Collision(Grid grid, int points) implements Check {
  @Override
  public String describe() {
    return grid.describe() + ", " + points + " points";
  }

  @Override
  public int block() {
    return points * grid.dimensions();
  }

  @Override
  public double[] tally(long[] u) {
    return new double[] {Grid.repeats(grid.sortedCells(u))};
  }

  @Override
  public Tails judge(double[] sum, int blocks) {
    double cells = (double) grid.cells();
    double occupied = -cells * Math.expm1(points * Math.log1p(-1 / cells));
    return Tails.poisson(sum[0], blocks * (points - occupied));
  }
}
