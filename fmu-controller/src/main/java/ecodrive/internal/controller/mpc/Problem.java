package ecodrive.internal.controller.mpc;

/**
 * One sample's problem, apart from what all modes share.
 *
 * @param guess to linearise around, which also sets the number and length of the steps
 * @param stopTime when it comes to rest at the leg's stop; infinite if its horizon ends earlier
 * @param fallback whether it only stands in for the mode's own problem
 */
record Problem(Horizon guess, TerminalSet terminal, double stopTime, boolean fallback) {
  Problem(Horizon guess, TerminalSet terminal) {
    this(guess, terminal, Double.POSITIVE_INFINITY, false);
  }

  Problem asFallback() {
    return new Problem(guess, terminal, stopTime, true);
  }
}
