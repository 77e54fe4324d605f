/** What every kind of checkpoint shares: its frame, and its way to a file. Not exported. */
package dev.fairdraw.store;
