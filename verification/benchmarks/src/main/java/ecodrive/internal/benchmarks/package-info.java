/** Measures the figures of the manual. */
package ecodrive.internal.benchmarks;
