/** Roads: a {@link ecodrive.route.Route} with its heights, limits and stops, and its readers. */
package ecodrive.route;
