/** Samplers built from the user's own density or distribution function. */
package dev.fairdraw.density;
