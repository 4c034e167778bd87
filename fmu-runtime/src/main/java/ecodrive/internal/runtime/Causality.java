package ecodrive.internal.runtime;

/** Who gives a variable its value, and when. */
public enum Causality {
  /** The host, until initialisation ends; between steps too if it is tunable. */
  PARAMETER,
  /** The host, at any time. */
  INPUT,
  /** The model. */
  OUTPUT
}
