/** Plots as PNG or SVG, and reports as one HTML page. */
package dev.fairdraw.quality.report;
