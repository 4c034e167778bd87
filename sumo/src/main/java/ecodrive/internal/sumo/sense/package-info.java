/** What a vehicle in SUMO sees ahead, as the controller's inputs. */
package ecodrive.internal.sumo.sense;
