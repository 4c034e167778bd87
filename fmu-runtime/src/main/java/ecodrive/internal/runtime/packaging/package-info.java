/** Generates a model's descriptions and reference pages from its variables. */
package ecodrive.internal.runtime.packaging;
