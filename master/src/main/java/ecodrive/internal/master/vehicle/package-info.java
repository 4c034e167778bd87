/** Vehicle files: ecodrive's own, SSP parameter sets and FASTSim's. */
package ecodrive.internal.master.vehicle;
