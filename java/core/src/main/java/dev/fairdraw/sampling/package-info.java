/** Shuffles, and samples from populations, streams and weights. */
package dev.fairdraw.sampling;
