/** Internal. The samplers that have C twins, and the choice between the two. */
package dev.fairdraw.kernel;
