/** Tables of numbers with named columns and units, however they were saved. */
package ecodrive.internal.table;
