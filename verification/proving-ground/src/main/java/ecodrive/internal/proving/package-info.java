/** The controller in closed loop with imperfect plants, sensors, weather and traffic. */
package ecodrive.internal.proving;
