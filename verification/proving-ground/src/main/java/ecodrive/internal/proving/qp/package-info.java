/** Quadratic programs on which the solver is checked against another. */
package ecodrive.internal.proving.qp;
