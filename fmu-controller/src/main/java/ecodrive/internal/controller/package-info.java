/** One trip of the controller: each sample, and the plans that are prepared for it. */
package ecodrive.internal.controller;
