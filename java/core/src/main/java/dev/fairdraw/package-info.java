/** The library's version, and the choice of back end. */
package dev.fairdraw;
