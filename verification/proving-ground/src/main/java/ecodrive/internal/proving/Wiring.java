package ecodrive.internal.proving;

/**
 * How the master joins controller and plant.
 *
 * @param step the communication step in s
 * @param commandDelay in steps; a Jacobi master has one
 * @param measurementDelay in steps
 * @param noise a multiple of the standard deviations 0.05 m, 0.02 m/s and 20 N
 */
public record Wiring(double step, int commandDelay, int measurementDelay, double noise, long seed) {
  public static final Wiring IDEAL = new Wiring(0.5, 0, 0, 0, 0);

  /** The step of a usual co-simulation, five to a control sample. */
  public static final Wiring FINE = new Wiring(0.1, 0, 0, 0, 0);

  public static Wiring noisyJacobi(long seed) {
    return new Wiring(0.5, 1, 0, 1, seed);
  }
}
