/** The right sides of a mapping: read from text, evaluated, and solved for one variable. */
package ecodrive.internal.master.expression;
