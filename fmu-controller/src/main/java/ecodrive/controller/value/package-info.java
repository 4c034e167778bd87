/** What goes into the controller and what comes out. */
package ecodrive.controller.value;
