/** The passage of words from any generator to the samplers. */
package dev.fairdraw.feed;
