package ecodrive.internal.sumo.drive;

/** Ends one car's trip short of its destination. The message goes on from "vehicle 'x'". */
final class TripLost extends RuntimeException {
  private static final long serialVersionUID = 1;

  TripLost(String what) {
    super(what);
  }
}
