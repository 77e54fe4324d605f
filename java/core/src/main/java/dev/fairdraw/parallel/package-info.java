/** Fills and stream views that give the serial run's values on any number of threads. */
package dev.fairdraw.parallel;
