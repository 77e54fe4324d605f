/** Simulations whose exact answers are known, as tests of the generator that drives them. */
package dev.fairdraw.quality.physics;
