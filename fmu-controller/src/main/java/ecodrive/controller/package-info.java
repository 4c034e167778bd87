/** The controller as a Java library, without FMI. */
package ecodrive.controller;
