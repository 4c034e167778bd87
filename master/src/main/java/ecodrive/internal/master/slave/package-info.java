/** A model as the master sees it, however it is run. */
package ecodrive.internal.master.slave;
