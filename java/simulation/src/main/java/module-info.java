/** Multivariate laws, processes, quiet start and uncertainty propagation. */
module dev.fairdraw.simulation {
  requires transitive dev.fairdraw;
  requires static org.jspecify;
}
