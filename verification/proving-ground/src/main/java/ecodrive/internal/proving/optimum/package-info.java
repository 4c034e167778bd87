/** Independent yardsticks: the least energy for a trip, and a fair baseline. */
package ecodrive.internal.proving.optimum;
