/** Cleans recorded heights into a profile that can be driven. */
package ecodrive.internal.route.elevation;
