/** Translates a model to C with TeaVM, and mends that C where it departs from Java. */
package ecodrive.internal.compiler;
