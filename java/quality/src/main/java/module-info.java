/** Statistical, physical and theoretical tests of generators. */
module dev.fairdraw.quality {
  requires transitive dev.fairdraw;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.statistics.distribution;
  requires static org.jspecify;
  exports dev.fairdraw.quality;
}
