/** Streams and substreams: disjoint stretches of one sequence, found by their indices. */
package dev.fairdraw.stream;
