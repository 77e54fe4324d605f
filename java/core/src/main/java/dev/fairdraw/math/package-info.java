/** Internal. Floating-point functions that the laws are built from. */
package dev.fairdraw.math;
