/** The traffic of a logged drive, and how far the controller's result in it can be trusted. */
package ecodrive.internal.cli.replay;
