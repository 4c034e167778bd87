/** The plant FMU: a vehicle on a route, behind FMI variables. */
package ecodrive.internal.plant;
