package ecodrive.vehicle;

/** The fuel rate in g/s: {@code b0 v + b1 v² + b2 v³ + Ft (c0 + c1 v + c2 v²)}. */
public record FuelModel(double b0, double b1, double b2, double c0, double c1, double c2) {
  /** The rate in g/s at a speed in m/s and a commanded traction force in N; never negative. */
  public double rate(double speed, double traction) {
    double cruise = speed * (b0 + speed * (b1 + speed * b2));
    return Math.max(0, cruise + traction * (c0 + speed * (c1 + speed * c2)));
  }
}
