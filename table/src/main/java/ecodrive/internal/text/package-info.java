/** A user's files as text or XML, numbers as text, and the messages about them. */
package ecodrive.internal.text;
