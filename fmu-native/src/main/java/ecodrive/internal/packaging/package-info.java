/** Compiles a model's C for each platform, and packs its FMU. */
package ecodrive.internal.packaging;
