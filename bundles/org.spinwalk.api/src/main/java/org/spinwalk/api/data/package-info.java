/** What Spinwalk reads: sequences, peaks, spin-system tables, shifts and experiments. Every type is immutable. */
package org.spinwalk.api.data;
