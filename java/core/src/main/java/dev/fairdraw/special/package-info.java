/** Bessel, Airy and Legendre functions. Their last bits may vary with the platform. */
package dev.fairdraw.special;
