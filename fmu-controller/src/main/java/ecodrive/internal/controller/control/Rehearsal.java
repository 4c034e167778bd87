package ecodrive.internal.controller.control;

import ecodrive.controller.value.Command;
import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.control.Briefing.SafeTrip;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.VehicleModel;
import ecodrive.internal.controller.solver.SolverOptions;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.vehicle.Motion;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.util.List;

/**
 * Drives the coming trip on the learned model, to see whether it beats the best stored one.
 *
 * <p>Learning MPC promises that fuel plus discomfort never rises. Fuel alone can, once little is
 * left to gain, and then the stored trip is the better choice.
 */
final class Rehearsal {
  /** A rise of fuel by less than this share is within what the learned model can tell. */
  private static final double TOLERANCE = 3e-4;

  /** On longer trips such rises average out, and a rehearsal would delay the start. */
  private static final int MAX_SAMPLES = 2000;

  /** Planned trips differ from each other so little that it shows only on very short ones. */
  private static final int MAX_PLANNED_SAMPLES = 500;

  /** The learned road is driven as steps of this length, in m. */
  private static final double STRETCH = 5;

  private Rehearsal() {}

  /** The stored trip that is better than what the controller would do; empty if there is none. */
  static List<Sample> betterTrip(Preparation preparation, SolverOptions options) {
    Mode mode = preparation.chosen().safeSet().mode();
    List<SafeTrip> trips = preparation.briefing().safeTrips;
    if ((mode != Mode.SAMPLED && mode != Mode.PLANNED) || trips.isEmpty()) {
      return List.of();
    }
    SafeTrip best = trips.get(0);
    Settings settings = preparation.settings();
    int longest = mode == Mode.PLANNED ? MAX_PLANNED_SAMPLES : MAX_SAMPLES;
    // A free day's trip keeps nothing in reserve for traffic.
    boolean inTraffic = preparation.briefing().trafficDelay.reserveAfter(0) > 0;
    if (inTraffic || best.tuning() != settings.tuning() || best.samples().size() > longest) {
      return List.of();
    }
    Driver driver = new Driver(preparation, List.of(), options);
    RoadLoad road = preparation.chosen().course().road();
    Motion plant =
        new Motion(asLearned(preparation.vehicle()), new Stairs(preparation.vehicle(), road));
    Sample first = best.samples().get(0);
    plant.restore(
        new MotionState(first.position(), Math.max(0, first.speed()), first.wheelForce(), 0));
    double period = settings.sampleTime();
    for (int i = 0; i < 4 * MAX_SAMPLES && !driver.finished(); i++) {
      MotionState state = plant.state();
      Measurement measured = new Measurement(state.position(), state.speed(), state.wheelForce());
      Command command = driver.sample(i * period, period, measured);
      plant.advance(command.tractionForce(), command.brakeForce(), period);
    }
    double toBeat = (1 + TOLERANCE) * Logbook.fuel(best.samples(), settings.vehicle().fuel());
    return driver.finished() && driver.trip().summary().fuel() > toBeat
        ? best.samples()
        : List.of();
  }

  private static Vehicle asLearned(VehicleModel model) {
    Vehicle declared = model.declared();
    double dragShare =
        declared.dragFactor() > 0 ? model.estimate().dragFactor() / declared.dragFactor() : 1;
    return Vehicle.of(
        parameter -> {
          double value =
              switch (parameter) {
                case MASS -> model.mass();
                case AIR_DENSITY -> dragShare * declared.airDensity();
                case FORCE_TIME_CONSTANT -> model.estimate().timeConstant();
                default -> parameter.of(declared);
              };
          return within(parameter, value);
        });
  }

  private static double within(VehicleParameter parameter, double value) {
    return Math.max(parameter.min(), Math.min(parameter.max(), value));
  }

  private record Stairs(VehicleModel vehicle, RoadLoad road) implements Slope {
    @Override
    public double sineAt(double position) {
      double end = nextChangeAfter(position);
      return vehicle.sine(road.mean(end - STRETCH, end));
    }

    @Override
    public double nextChangeAfter(double position) {
      return (Math.floor(position / STRETCH) + 1) * STRETCH;
    }
  }
}
