/** Distributions: immutable laws that turn one word into one variate. */
package dev.fairdraw.distribution;
