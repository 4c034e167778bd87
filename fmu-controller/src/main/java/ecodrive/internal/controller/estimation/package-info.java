/** While driving: the state, the day, and how the force answers a command. */
package ecodrive.internal.controller.estimation;
