/** The results of a run, as text, CSV files and an HTML report. */
package ecodrive.internal.cli.report;
