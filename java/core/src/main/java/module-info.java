/** Random numbers for Monte Carlo: one seed, one result. */
module dev.fairdraw {
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.numbers.rootfinder;
  requires static org.bytedeco.javacpp;
  requires static org.jspecify;

  exports dev.fairdraw;
  exports dev.fairdraw.distribution;
  exports dev.fairdraw.engine;
}
