package ecodrive.internal.cli.run;

import static ecodrive.internal.testing.Fixtures.column;
import static ecodrive.internal.testing.Fixtures.contents;
import static ecodrive.internal.testing.Fixtures.last;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.cli.Cli;
import ecodrive.internal.testing.Fixtures;
import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run writes. The models run in this JVM; PackagedRunIT shows that the FMUs agree. */
class RunCommandTest {
  @TempDir Path folder;
  private Path road;
  private Path out;
  private Path trips;

  @BeforeEach
  void writeRoad() throws IOException {
    road = Fixtures.shortRoad(folder.resolve("road.csv"));
    out = folder.resolve("out");
    trips = out.resolve("trips.csv");
  }

  @Test
  void aRunWritesTheTableATraceForEachTripAndTheReport() throws IOException {
    Cli result = run("--deadline", 80, "--trips", 2).assertDone();

    assertThat(result.out()).contains("L/100 km", "on time", "Report: " + out);
    assertThat(result.err()).isEmpty();
    assertThat(contents(out))
        .contains("coasting.csv", "report.html", "trip-001.csv", "trip-002.csv", "trips.csv");
    assertThat(trips).content().startsWith("trip,fuel_g,arrival_s,saving_percent,");
    Path second = out.resolve("trip-002.csv");
    assertThat(second)
        .content()
        .startsWith(
            "time_s,position_m,speed_mps,wheel_force_n,traction_force_n,brake_force_n,fuel_g,");
    assertThat(column(second, "active_constraint")).as("plan, then stop").contains(0).endsWith(4);
    assertThat(out.resolve("report.html")).content().contains("a stop, or the end of the road");
    double[] fuel = column(trips, "fuel_g");
    assertThat(fuel[1]).isCloseTo(last(second, "fuel_g"), within(1e-6));
    assertThat(last(trips, "arrival_s")).isEqualTo(last(second, "time_s"));
    assertThat(column(trips, "saving_percent")[0]).isZero();
    assertThat(last(trips, "saving_percent"))
        .isCloseTo(100 * (1 - fuel[1] / last(trips, "baseline_fuel_g")), within(1e-4));
  }

  @Test
  void aSectionIsDrivenFromSpeedToSpeedByTheBaselineToo() throws IOException {
    run(
            "--trips",
            2,
            "--set",
            "trip.startPosition=200",
            "--set",
            "trip.startSpeed=12",
            "--set",
            "trip.endSpeed=10")
        .assertDone();

    for (Path trace : List.of(out.resolve("trip-002.csv"), out.resolve("coasting.csv"))) {
      assertThat(column(trace, "position_m")[0]).isEqualTo(200);
      assertThat(column(trace, "speed_mps")[0]).isEqualTo(12);
      assertThat(last(trace, "speed_mps")).isCloseTo(10, within(0.3));
    }
  }

  @Test
  void bothBaselinesArriveWithTheTripAndKeepItsBand() throws IOException {
    Cli result = run("--deadline", 80, "--trips", 2, "--band", "8,5").assertDone();

    Path coasting = out.resolve("coasting.csv");
    Path cruise =
        out.resolve(Files.exists(out.resolve("baseline.csv")) ? "baseline.csv" : "trip-001.csv");
    for (Path baseline : List.of(coasting, cruise)) {
      assertThat(last(baseline, "time_s")).isCloseTo(last(trips, "arrival_s"), within(0.5));
    }
    double used = last(coasting, "fuel_g");
    assertThat(last(trips, "baseline_fuel_g")).isCloseTo(last(cruise, "fuel_g"), within(1e-6));
    assertThat(last(trips, "coasting_fuel_g")).isCloseTo(used, within(1e-6));
    assertThat(last(trips, "coasting_saving_percent"))
        .isCloseTo(100 * (1 - last(trips, "fuel_g") / used), within(1e-4));
    assertThat(result.out()).containsPattern("km/h: .* than coasting and .* than cruise");

    double banded = topSpeed(coasting);
    run("--deadline", 80, "--trips", 1).assertDone();
    assertThat(topSpeed(coasting)).isGreaterThan(banded + 1);
  }

  @Test
  void theCoastingBaselineIsThatModeOnceItKnowsItsSetSpeed() throws IOException {
    run("--mode", "coasting", "--deadline", 80, "--trips", 2).assertDone();
    assertThat(out.resolve("coasting.csv")).hasSameTextualContentAs(out.resolve("trip-002.csv"));
  }

  private static double topSpeed(Path trace) throws IOException {
    return Arrays.stream(column(trace, "speed_mps")).max().orElseThrow();
  }

  @Test
  void withoutAMemoryFolderEachCallStartsAfreshWhateverTheLocale() throws IOException {
    run("--deadline", 80, "--trips", 2).assertDone();
    String table = Files.readString(trips);
    String report = Files.readString(out.resolve("report.html"));

    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      run("--deadline", 80, "--trips", 2).assertDone();
    } finally {
      Locale.setDefault(before);
    }

    assertThat(trips).hasContent(table);
    assertThat(out.resolve("report.html")).hasContent(report);
  }

  @Test
  void aRunThatGoesOnFromAMemoryStillMeasuresAgainstCruise() throws IOException {
    Path memory = folder.resolve("memory");
    run("--deadline", 80, "--trips", 2, "--memory", memory).assertDone();
    double cruise = column(trips, "fuel_g")[0];

    Cli result = run("--deadline", 80, "--trips", 1, "--memory", memory).assertDone();

    assertThat(column(trips, "trip")).containsExactly(3);
    assertThat(column(trips, "baseline_fuel_g"))
        .containsExactly(new double[] {cruise}, within(0.02 * cruise));
    assertThat(result.out()).contains("Savings are against cruise with no memory");
    assertThat(contents(out))
        .containsExactly(
            "baseline.csv", "coasting.csv", "report.html", "trip-003.csv", "trips.csv");
  }

  @Test
  void aFirstTripWithAMapIsMeasuredAgainstCruiseWithoutOne() throws IOException {
    run("--deadline", 80, "--trips", 1, "--mode", "cruise").assertDone();
    double cruise = last(trips, "fuel_g");

    run("--deadline", 80, "--trips", 1, "--set", "route.useElevation=true").assertDone();

    assertThat(last(trips, "baseline_fuel_g")).isCloseTo(cruise, within(0.02 * cruise));
    assertThat(last(trips, "fuel_g")).isLessThan(cruise);
  }

  @Test
  void tripsThatAreNotStoredStillGetAFileEach() throws IOException {
    run("--deadline", 80, "--trips", 2, "--set", "memory.learn=false").assertDone();

    assertThat(column(trips, "trip")).containsExactly(1, 2);
    assertThat(out.resolve("trip-002.csv")).hasSameTextualContentAs(out.resolve("trip-001.csv"));
  }

  @Test
  void roadsOfOneLengthDoNotShareWhatTheyLearn() throws IOException {
    Path memory = folder.resolve("memory");
    run("--trips", 1, "--memory", memory).assertDone();
    road = Files.copy(road, folder.resolve("other.csv"));

    run("--trips", 1, "--memory", memory).assertDone();

    assertThat(column(trips, "trip")).containsExactly(1);
  }

  @Test
  void anEarlierRunsTracesGoAndTheUsersFilesStay() throws IOException {
    run("--deadline", "70,80", "--trips", 1).assertDone();
    Files.writeString(out.resolve("planned-70s/notes.txt"), "mine");
    run("--deadline", 80, "--trips", 2).assertDone();
    Files.writeString(out.resolve("trip-2024.csv"), "mine");
    Files.writeString(out.resolve("sumo-trips.csv"), "trip,seed,driver,arrival_s\n");
    Files.copy(out.resolve("trip-002.csv"), out.resolve("trip-002-kept.csv"));

    run("--deadline", 80, "--trips", 1).assertDone();

    assertThat(contents(out))
        .containsExactly(
            "coasting.csv",
            "planned-70s",
            "planned-70s/notes.txt",
            "report.html",
            "trip-001.csv",
            "trip-002-kept.csv",
            "trip-2024.csv",
            "trips.csv");
  }

  @Test
  void aRefusedRunLeavesTheEarlierResults() throws IOException {
    run("--deadline", 80, "--trips", 1).assertDone();

    run("--mode", "fastest").assertRefused("fastest", "planned");

    assertThat(contents(out)).contains("report.html", "trip-001.csv", "trips.csv");
  }

  @Test
  void theMasterStepsAtTheControllersSampleTime() throws IOException {
    run("--trips", 1, "--set", "controller.sampleTime=0.25").assertDone();

    assertThat(column(out.resolve("trip-001.csv"), "time_s")).startsWith(0, 0.25, 0.5);
  }

  @Test
  void aChosenDeadlineIsPrintedAndAllowsForLimitsAndStops() throws IOException {
    Files.writeString(
        road, "distance_m,elevation_m,speed_limit_mps,stop_s\n0,0,5,0\n300,6,5,45\n600,0,5,0\n");

    Cli result = run("--trips", 1).assertDone();

    double deadline = last(trips, "deadline_s");
    assertThat(deadline).isBetween(600 / 5.0 + 45, 2 * (600 / 5.0 + 45));
    assertThat(result.out()).contains("No deadline was given, so it is " + (int) deadline + " s");
    assertThat(last(trips, "on_time")).isOne();
  }

  @Test
  void aVehicleFileReachesBothModelsAndSetOverridesIt() throws IOException {
    Path van = Files.writeString(folder.resolve("van"), "vehicle.mass=2000\nlimits.maxSpeed=11\n");
    run("--trips", 1, "--set", "vehicle.mass=2000", "--set", "limits.maxSpeed=12").assertDone();
    String expected = Files.readString(trips);

    run("--trips", 1, "--set", "limits.maxSpeed=12", "--vehicle", van).assertDone();

    assertThat(trips).hasContent(expected);
  }

  @Test
  void compareDrivesEveryModeAndAllButCoastingFromTheSameFirstTrip() throws IOException {
    run("--compare", "--deadline", 80, "--trips", 2).assertDone();

    for (String mode : List.of("planned", "sampled", "polynomial", "cruise")) {
      assertThat(out.resolve(mode + "-80s/trip-001.csv"))
          .hasSameTextualContentAs(out.resolve("cruise-80s/trip-001.csv"));
      assertThat(Files.readAllLines(trips))
          .filteredOn(row -> row.contains("," + mode + ","))
          .hasSize(2);
      assertThat(out.resolve("report.html")).content().contains("Trip 2, " + mode);
    }
    assertThat(out.resolve("coasting-80s/trip-002.csv")).exists();
  }

  @Test
  void severalDeadlinesGiveFuelAgainstTime() throws IOException {
    run("--deadline", "60,90", "--trips", 1, "--mode", "Cruise").assertDone();

    assertThat(contents(out)).contains("cruise-60s/trip-001.csv", "cruise-90s/trip-001.csv");
    assertThat(column(trips, "deadline_s")).containsExactly(60, 90);
    assertThat(column(trips, "fuel_g")[1]).isLessThan(column(trips, "fuel_g")[0]);
    assertThat(out.resolve("report.html")).content().contains("Fuel against time");
  }

  @Test
  void aLateTripIsCalledLate() throws IOException {
    Cli result =
        run("--deadline", 55, "--trips", 1, "--set", "plant:limits.maxForce=1000").assertDone();

    assertThat(last(trips, "on_time")).isZero();
    assertThat(last(trips, "arrival_s")).isGreaterThan(55);
    assertThat(result.out()).contains("late by", "Late: 1 of 1").doesNotContain("on time");
    assertThat(result.err())
        .as("nothing of the baselines")
        .containsOnlyOnce("can no longer be met");
  }

  @Test
  void aTripThatNeverArrivesEndsTheRunWithItsTraceAndNoSaving() throws IOException {
    Cli result = run("--deadline", 80, "--set", "plant:limits.maxForce=10");

    assertThat(result.status()).isOne();
    assertThat(result.err()).contains("ecodrive: a trip did not arrive");
    assertThat(contents(out)).containsExactly("report.html", "trip-001.csv", "trips.csv");
    assertThat(last(trips, "arrival_s")).isNaN();
    assertThat(last(trips, "saving_percent")).isNaN();
  }

  @Test
  void anElectricCarIsCountedInWattHours() throws IOException {
    Cli result = run("--vehicle", example("electric"), "--deadline", 80, "--trips", 1).assertDone();

    Path trace = out.resolve("trip-001.csv");
    double used = last(trace, "battery_wh");
    double[] power = column(trace, "battery_power_w");
    assertThat(Arrays.stream(power).limit(power.length - 1).sum() * 0.5 / 3600)
        .isCloseTo(used, within(1e-6));
    assertThat(Arrays.stream(power).min().orElseThrow()).isNegative();
    assertThat(last(trips, "battery_wh")).isCloseTo(used, within(1e-6));
    assertThat(last(trips, "kwh_per_100km")).isCloseTo(used / 8, within(0.05));
    assertThat(last(trips, "fuel_g")).isZero();
    assertThat(result.out())
        .contains("energy (Wh)", "kWh/100 km", "Wh from the battery", "brakes")
        .doesNotContain("fuel");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("Energy (Wh)", "powertrain losses")
        .doesNotContain("Engine speed (rpm)", "is neutral", "shifts", "engine-map");
  }

  @Test
  void theGearedTruckArrivesOnTimeAndNeverStopsItsEngine() throws IOException {
    run("--vehicle", example("geared-truck"), "--deadline", 140, "--trips", 2).assertDone();

    Path trace = out.resolve("trip-002.csv");
    assertThat(column(trips, "on_time")).containsOnly(1);
    assertThat(column(trace, "gear")).startsWith(1);
    assertThat(Arrays.stream(column(trace, "gear"))).anyMatch(gear -> gear >= 4);
    assertThat(column(trace, "engine_speed_radps")[0]).as("idling").isBetween(60.0, 75.0);
    assertThat(column(trace, "engine_speed_radps")).doesNotContain(0);
    assertThat(out.resolve("report.html")).content().contains("Engine speed (rpm)", "is neutral");
  }

  @Test
  void meterOnlyKeepsTheMapFromTheControllerAlone() throws IOException {
    run(
            "--vehicle",
            example("petrol"),
            "--trips",
            2,
            "--deadline",
            80,
            "--set=controller:powertrain.file=")
        .assertDone();
    String expected = Files.readString(trips);

    run("--vehicle", example("petrol"), "--trips", 2, "--deadline", 80, "--meter-only")
        .assertDone();

    assertThat(trips).hasContent(expected);
    assertThat(last(out.resolve("trip-001.csv"), "fuel_rate_gps")).as("idling").isPositive();
  }

  @Test
  void aFastsimVehicleIsKeptInOurOwnFormWhichDrivesTheSame() throws IOException {
    Path tesla = Prerequisites.referenceFile("powertrains/as-published/2022_Tesla_Model_3_RWD.csv");
    run("--vehicle", tesla, "--trips", 1).assertDone();
    String expected = Files.readString(trips);

    run("--vehicle", out.resolve("fastsim.vehicle"), "--trips", 1).assertDone();

    assertThat(trips).hasContent(expected);
    assertThat(last(trips, "kwh_per_100km")).isBetween(3.0, 25.0);
  }

  private static Path example(String name) {
    return Prerequisites.projectRoot().resolve("examples/vehicles/" + name + ".vehicle");
  }

  private Cli run(Object... options) {
    List<Object> words = new ArrayList<>(List.of("run", "--direct", "--route", road, "--out", out));
    words.addAll(List.of(options));
    return Cli.run(words.toArray());
  }
}
