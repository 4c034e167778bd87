package ecodrive.internal.vehicle;

/** A road whose angle is constant between known positions. */
public interface Slope {
  /** The sine of the road angle from a position in m onwards. */
  double sineAt(double position);

  /** The first position beyond this one where the angle may change; infinite if there is none. */
  double nextChangeAfter(double position);
}
