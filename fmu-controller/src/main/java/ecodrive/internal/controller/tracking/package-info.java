/** The vehicles ahead, as far as a radar that errs lets them be known. */
package ecodrive.internal.controller.tracking;
