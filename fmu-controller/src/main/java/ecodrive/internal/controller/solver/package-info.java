/** An interior-point solver for staged quadratic programs. It knows nothing of vehicles. */
package ecodrive.internal.controller.solver;
