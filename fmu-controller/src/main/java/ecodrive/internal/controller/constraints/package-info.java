/** What lies ahead: limits, stops and obstacles, and the reserves that are kept from them. */
package ecodrive.internal.controller.constraints;
