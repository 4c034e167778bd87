package ecodrive.internal.sumo.drive;

import java.util.OptionalDouble;

/** Who drives one car. In each of SUMO's steps it looks, decides and acts. */
interface Driver extends AutoCloseable {
  default void look() {}

  /** The computing. It asks SUMO nothing, so that all the cars can do it at once. */
  default void decide() {}

  /** Whether its next decision may write to a memory that it shares with others. */
  default boolean mayStoreTrip() {
    return false;
  }

  /** Gives SUMO its orders, or else the time in s at which it has arrived. */
  OptionalDouble act();

  /** Once the car's state has been read again. */
  default void afterStep() {}

  /** Why the car stands, as words that can follow "stood". */
  String whyStanding();

  /** The trip is over, in whatever way. */
  @Override
  default void close() {}
}
