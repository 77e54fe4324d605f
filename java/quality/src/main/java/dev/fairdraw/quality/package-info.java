/** A battery of statistical tests for generators and samplers. Start at {@link Battery}. */
package dev.fairdraw.quality;
