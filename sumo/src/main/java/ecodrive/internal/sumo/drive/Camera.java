package ecodrive.internal.sumo.drive;

import ecodrive.internal.sumo.traci.Gui;
import ecodrive.internal.sumo.traci.Simulation;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.VehicleOrders;
import ecodrive.internal.sumo.traci.Vehicles;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Shows the equipped cars in sumo-gui, at a pace that can be followed. */
final class Camera {
  /** Simulated seconds in a second, while an equipped car is on the road. */
  private static final double TIME_LAPSE = 10;

  /** How far the view reaches around the car, in m. */
  private static final double RADIUS = 80;

  private final Traci traci;
  private final long stepNanos;
  private long lastStep = System.nanoTime();

  Camera(Traci traci) {
    this.traci = traci;
    stepNanos =
        (long) (traci.ask(Simulation.stepLength()) / TIME_LAPSE * TimeUnit.SECONDS.toNanos(1));
  }

  /** Paints a car green, and perhaps keeps it in view. */
  void mark(String id, boolean follow) {
    traci.send(VehicleOrders.setColour(id, 0, 200, 80));
    if (follow) {
      // The user may have closed the view, which need not end the run.
      traci.offer(Gui.show(traci.ask(Vehicles.front(id)), RADIUS));
      traci.offer(Gui.track(id));
    }
  }

  /** Waits for the rest of a step's time. */
  void pace() {
    LockSupport.parkNanos(lastStep + stepNanos - System.nanoTime());
    lastStep = System.nanoTime();
  }
}
