/** A trip as a host sees it: the sample clock, the checks at the start, the log and storing. */
package ecodrive.internal.controller.session;
