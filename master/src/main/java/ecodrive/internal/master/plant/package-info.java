/** Makes a user's plant FMU look like ecodrive's, by equal names or a mapping. */
package ecodrive.internal.master.plant;
