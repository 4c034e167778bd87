package ecodrive.internal.sumo.drive;

/** Who drives one car. In each of SUMO's steps it looks, decides and acts. */
interface Driver extends AutoCloseable {
  default void look() {}

  /** The computing. It asks SUMO nothing, so that all the cars can do it at once. */
  default void decide() {}

  /** Whether its next decision may write to a memory that it shares with others. */
  default boolean mayStoreTrip() {
    return false;
  }

  /** Gives SUMO its orders. */
  void act();

  /** Once the car's state has been read again, also after the step in which it has arrived. */
  default void afterStep() {}

  /** Why the car stands, as words that can follow "stood". */
  String whyStanding();

  /** The trip is over, in whatever way. */
  @Override
  default void close() {}
}
