/** Internal. Exact arithmetic behind skipping and leapfrogging. */
package dev.fairdraw.algebra;
