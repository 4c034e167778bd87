/** What a log tells of a vehicle, of the road and of the drive along it. */
package ecodrive.internal.identification;
