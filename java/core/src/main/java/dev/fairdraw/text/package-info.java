/** Internal. The text form shared by engines and distributions. */
package dev.fairdraw.text;
