/** What can be proved of a generator from its parameters: lattices, periods and linearity. */
package dev.fairdraw.quality.theory;
