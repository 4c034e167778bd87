/** The commands {@code run} and {@code replay}, which drive trips and their baselines. */
package ecodrive.internal.cli.run;
