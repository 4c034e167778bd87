/** The controller FMU's variables. */
package ecodrive.internal.controller.fmu;
