/** Replications: a simulation run many times, with the same result on any number of threads. */
package dev.fairdraw.replication;
