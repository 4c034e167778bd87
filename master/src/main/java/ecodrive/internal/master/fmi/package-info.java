/** Loads and runs packaged FMUs. */
package ecodrive.internal.master.fmi;
