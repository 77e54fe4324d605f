/** Internal. The binding to the C core, and its loader. */
package dev.fairdraw.jni;
