/** The formats of roads, and the building of a route from what they hold. */
package ecodrive.internal.route.format;
