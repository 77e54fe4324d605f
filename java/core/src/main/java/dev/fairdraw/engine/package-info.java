/** Engines: seeded sources of raw outputs and of 64-bit words. */
package dev.fairdraw.engine;
