/** Reads a road from any of its formats, and writes it in ecodrive's. */
package ecodrive.internal.route;
