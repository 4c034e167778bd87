/** Single methods that replace those of TeaVM's library, or are added to it. */
package ecodrive.internal.classlib.patch;
