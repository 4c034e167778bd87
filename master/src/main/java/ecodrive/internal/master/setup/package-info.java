/** Opens the two models, and holds the values of their parameters. */
package ecodrive.internal.master.setup;
