/** What the tests of every module share. */
package ecodrive.internal.testing;
