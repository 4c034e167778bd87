/** Finds a road's bends from its positions. */
package ecodrive.internal.route.bend;
