/** The driving problem of a sample, and the terminal sets that tell the modes apart. */
package ecodrive.internal.controller.mpc;
