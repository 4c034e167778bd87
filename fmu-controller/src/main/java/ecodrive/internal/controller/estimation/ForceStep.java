package ecodrive.internal.controller.estimation;

/**
 * The wheel force per mass over one sample, in m/s².
 *
 * @param duration in s
 * @param error the standard deviation of the mean
 * @param commandedChange the change that the commands alone would have made
 * @param surprise by how much the end is above what the model of the actuator expected
 */
record ForceStep(
    double duration,
    double start,
    double mean,
    double end,
    double error,
    double commandedChange,
    double surprise) {
  /** With what a driveline may have done to the force between its two readings. */
  ForceStep through(Coupling coupling) {
    double doubt = Math.max(Math.abs(start), Math.abs(end)) * coupling.doubt();
    return new ForceStep(duration, start, mean, end, error + doubt, commandedChange, surprise);
  }
}
