/** The literature's sampling methods by name, for reproducing old work and for comparisons. */
package dev.fairdraw.method;
