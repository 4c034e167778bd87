package ecodrive.internal.proving;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.value.Mode;
import ecodrive.internal.proving.Hybrid.Layout;
import ecodrive.internal.proving.optimum.Optimum;
import ecodrive.internal.proving.optimum.Optimum.Tuning;
import ecodrive.internal.proving.optimum.Task;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.vehicle.Vehicle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The controller is told the vehicle's body, and has to learn the powertrain from the meter. */
class MeterTest {
  private static final Path EXAMPLES = Prerequisites.projectRoot().resolve("examples");

  @TempDir Path memory;

  private static Scenario example(String vehicle) {
    return new PowertrainCase(vehicle, "hills", 350)
        .scenario(EXAMPLES.resolve("vehicles"), EXAMPLES.resolve("routes"));
  }

  private static Scenario thirdParty(String vehicle, String road, double deadline) {
    return new PowertrainCase(vehicle, road, deadline)
        .scenario(
            Prerequisites.referenceFile("powertrains"), Prerequisites.referenceFile("routes"));
  }

  private Outcome last(Scenario told, Scenario truth, int trips, IntFunction<Meter> meters) {
    for (int trip = 1; trip < trips; trip++) {
      told.drive(Mode.PLANNED, memory, truth.plainDay().withMeter(meters.apply(trip)));
    }
    return told.drive(Mode.PLANNED, memory, truth.plainDay().withMeter(meters.apply(trips)));
  }

  private void assertLearns(Scenario truth, int trips, double share, IntFunction<Meter> meters) {
    Outcome trip = last(truth.withoutMap(), truth, trips, meters);
    double least = Optimum.energy(Task.of(truth.withDeadline(truth.deadline() - 1)), Tuning.SMOOTH);
    double used = trip.fuel() + trip.last().state().batteryEnergy();

    Checks.assertSafe(truth, trip);
    assertThat(trip.arrival()).isLessThanOrEqualTo(truth.deadline());
    assertThat(trip.rmsJerk()).isLessThan(0.3);
    assertThat(used / least).isLessThan(1 + share);
  }

  @Test
  void anEngineWithACutOffIsLearnedThroughALateAndNoisyMeter() {
    assertLearns(example("petrol"), 4, 0.04, trip -> Meter.poor(0.5, 0.5, 0.1, trip));
  }

  @Test
  void anElectricCarIsLearnedInOneTrip() {
    assertLearns(example("electric"), 2, 0.02, trip -> Meter.EXACT);
  }

  @Test
  void aCutOffIsFoundOnALevelRoadWhereCruiseNeverMeetsIt() {
    assertLearns(thirdParty("petrol", "flat", 350), 3, 0.04, trip -> Meter.EXACT);
  }

  @Test
  void aMeterThatDiesAwaySlowlyIsNotTakenForAMissedCutOff() {
    assertLearns(thirdParty("petrol", "tsdc", 270), 3, 0.04, trip -> Meter.poor(0, 1, 0.1, trip));
  }

  @Test
  void aTruckIsLearnedWithTheSameTuning() {
    assertLearns(thirdParty("truck", "tsdc", 270), 2, 0.04, trip -> Meter.EXACT);
  }

  @Test
  void aMeterThatConfirmsTheDeclaredModelChangesNothing(@TempDir Path other) {
    for (Scenario truth : List.of(Scenario.builtIn(), example("electric"))) {
      double without = truth.drive(Mode.PLANNED, other, 2).get(1).energy();

      assertThat(last(truth, truth, 2, trip -> Meter.EXACT).energy()).isEqualTo(without);
    }
  }

  @Test
  void theMeterOutranksAWrongDeclaration() {
    Scenario truth = example("electric");
    Vehicle wrong = truth.vehicle().with(example("petrol").vehicle().energyMap().orElseThrow());
    Scenario told = truth.with(wrong);

    double joules = last(told, truth, 2, trip -> Meter.EXACT).last().state().batteryEnergy();

    assertThat(joules).isLessThan(1.02 * Optimum.energy(Task.of(truth), Tuning.SMOOTH));
  }

  @Test
  void inStopAndGoAMeterThatAMapExplainsButForItsTimingSetsOffNoCruiseTrip() {
    Scenario town = new Scenario(Checks.slope(1200, 0), ExampleVehicles.named("petrol"), 260, 14);
    List<String> warnings = new ArrayList<>();
    for (int trip = 1; trip <= 5; trip++) {
      Traffic queue =
          new Leader(0, trip == 1 ? 40 : 150, 20, 0, (time, speed) -> time % 24 < 9 ? 1.4 : -1.4);
      // As an engine's transients do, this makes the rate depend on more than speed and force.
      Meter drifting =
          (time, state, truth) ->
              new Meter.Reading(truth.fuelRate() * (1 + 0.08 * Math.sin(time / 9)), 0);
      var controller = town.controller(Mode.PLANNED, memory).warnings(warnings::add).build();
      Commute.drive(controller, town.plainDay().with(queue).withMeter(drifting), town.maxSpeed());
    }

    assertThat(warnings).noneMatch(warning -> warning.contains("cruis"));
  }

  @Test
  void aHybridThatLosesByItsFuelMeterEndsUpCruising() {
    // Long enough for the trials to leave the newest trips that a memory loads.
    List<Double> used = hybridTrips(Layout.SERIES, false, 14);

    assertThat(used.subList(1, 4)).anyMatch(trial -> trial > 1.02 * used.get(0));
    // The trials are followed by one of coasting.
    assertThat(used.subList(5, 14)).allMatch(trip -> trip < 1.005 * used.get(0));
  }

  @Test
  void aHybridWithBothMetersSavesByTheirSum() {
    List<Double> used = hybridTrips(Layout.PARALLEL, true, 3);

    assertThat(used.get(2)).isLessThan(0.97 * used.get(0));
  }

  private List<Double> hybridTrips(Layout layout, boolean showsBattery, int trips) {
    Scenario level = Scenario.of(Checks.slope(2000, 0), 150);
    List<Double> used = new ArrayList<>();
    for (int trip = 0; trip < trips; trip++) {
      Hybrid hybrid = new Hybrid(layout, showsBattery);
      level.drive(Mode.PLANNED, memory, level.plainDay().withMeter(hybrid));
      used.add(hybrid.metered());
    }
    return used;
  }
}
