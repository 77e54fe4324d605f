/** Random vectors and paths, quiet starts, and the propagation of uncertainty. */
package dev.fairdraw.simulation;
