/**
 * The seeds of R, NumPy, Python and C++ under the names they have there, for checking a simulation
 * against its original.
 */
package dev.fairdraw.compat;
