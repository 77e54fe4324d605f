package dev.fairdraw.bench;

import java.time.Duration;

/** How much time each column of a row gets. */
public enum Effort {
  /** For the hundreds of rows of a quick run. */
  BRIEF(60, 1, 500, 8, 10),
  /** For the main tables, and for every table of a run that is not quick. */
  FULL(300, 2, 1500, 12, 15);

  /** A column runs alone for this long, once it is set up. */
  final Duration firstWarmUp;

  /** The columns then run in turn, until the compiler is idle for so many rounds on end. */
  final int quietRounds;

  /** For each column, the longest that those rounds go on. */
  final Duration longestWait;

  final int iterations;
  final Duration iteration;

  Effort(int firstWarmUp, int quietRounds, int longestWait, int iterations, int iteration) {
    this.firstWarmUp = Duration.ofMillis(firstWarmUp);
    this.quietRounds = quietRounds;
    this.longestWait = Duration.ofMillis(longestWait);
    this.iterations = iterations;
    this.iteration = Duration.ofMillis(iteration);
  }
}
