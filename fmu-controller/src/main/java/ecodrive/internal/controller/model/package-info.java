/** The equations of motion and of energy, per mass. */
package ecodrive.internal.controller.model;
