/** What a powertrain can give and what it uses, mode by mode: one class for each kind. */
package ecodrive.internal.vehicle.powertrain;
