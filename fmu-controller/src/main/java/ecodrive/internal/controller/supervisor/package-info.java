/** Who and what drives at each sample, and whether what was learned is still trusted. */
package ecodrive.internal.controller.supervisor;
