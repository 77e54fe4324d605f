/** The command line. A new command is one class, named in the annotation of {@code Main}. */
package dev.fairdraw.cli;
