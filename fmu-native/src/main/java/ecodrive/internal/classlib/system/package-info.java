/** Files, paths and checksums inside an FMU, over its C layer. */
package ecodrive.internal.classlib.system;
