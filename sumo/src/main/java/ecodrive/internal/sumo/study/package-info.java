/** Equips the vehicles, sets their deadlines, and drives them day after day. */
package ecodrive.internal.sumo.study;
