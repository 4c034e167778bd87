package ecodrive.internal.identification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.internal.testing.Prerequisites;
import ecodrive.internal.text.TextFile;
import ecodrive.route.Route;
import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logs with the meters and faults of real ones, and the maps and trips that they give. */
class RealLogsTest {
  private static final double IDLING = 0.2;

  /** One second of a drive: 10 s of standing, then waves of speed with a stop of 20 s. */
  private record State(int time, double distance, double speed, double force) {
    double fuel() {
      return force < -250 && speed > 3 ? 0 : IDLING + 6.5e-5 * Math.max(0, force) * speed;
    }

    double power() {
      return 500 + force * speed * (force > 0 ? 1.15 : 0.7);
    }
  }

  @Test
  void theFirstHalfOfACamrysLogGivesAPhysicalMapThatPredictsTheSecond() throws IOException {
    List<String> lines =
        Files.readAllLines(
            Prerequisites.referenceFile("routes/as-published/anl_camry_61811013.txt"));
    Vehicle camry = Vehicle.CAR.with(VehicleParameter.MASS, 1700);
    int half = lines.size() / 2;
    List<String> second = lines.subList(half, lines.size());
    EnergyMap map = new MapFit(read(String.join("\n", lines.subList(0, half))), camry).map();
    List<Interval> heldOut =
        new Pairing(read(lines.get(0) + "\n" + String.join("\n", second)), camry).intervals();
    double cubicCentimetres =
        second.stream().mapToDouble(line -> Double.parseDouble(line.split(",")[1])).sum();

    assertThat(MapFit.predicted(map, heldOut))
        .isCloseTo(0.745 * cubicCentimetres, withinPercentage(3));
    for (double speed = 1; speed <= 45; speed++) {
      for (double force = 100; force <= 3000; force += 100) {
        assertThat(map.rate(speed, force)).isGreaterThan(map.rate(speed, force - 100));
        double efficiency = force * speed / (43_000 * map.rate(speed, force));
        assertThat(efficiency).as("at %s m/s and %s N", speed, force).isBetween(0.0, 0.45);
      }
    }
  }

  @Test
  void aMapHasTheIdlingAndTheCutOff() {
    EnergyMap map = map(log("fuel_rate_gps", s -> s.fuel()));
    assertThat(map.rate(0, 0)).isCloseTo(IDLING, withinPercentage(10));
    assertThat(map.rate(15, 800)).isCloseTo(IDLING + 0.78, withinPercentage(3));
    assertThat(map.rate(15, -500)).isZero();
  }

  @Test
  void anEngineThatIsOffBeforeTheDriveDoesNotLowerItsIdling() {
    EnergyMap map = map(log("fuel_rate_gps", s -> s.time() < 10 ? 0 : s.fuel()));
    assertThat(map.rate(0, 0)).isCloseTo(IDLING, withinPercentage(10));
  }

  @Test
  void theMassIsEstimatedFromAForceOrAMeterAndNotFromOneThatIsFarOff() {
    assertThat(mass(log("wheel_force_n,fuel_rate_gps", s -> 3 * s.force() + ",1")))
        .hasValueSatisfying(kg -> assertThat(kg).isCloseTo(3 * 1325, withinPercentage(3)));
    assertThat(mass(log("fuel_rate_gps", s -> 2 * s.fuel())))
        .hasValueSatisfying(kg -> assertThat(kg).isCloseTo(2 * 1325, withinPercentage(5)));
    assertThat(mass(log("battery_power_w", s -> -s.power())))
        .hasValueSatisfying(kg -> assertThat(kg).isCloseTo(1325, withinPercentage(5)));
    assertThat(mass(log("fuel_rate_gps", s -> s.fuel() / 8))).isEmpty();
    assertThat(mass(log("fuel_rate_gps", s -> s.fuel() + s.time() / 60 % 2 * 4))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t,speed_mps,t,fuel_rate_gps|%s,%s,%s,%3$s",
        "speed_mps,t,fuel_rate_gps,t|%2$s,%1$s,%3$s,%3$s"
      })
  void channelsWithTheirOwnClocksKeepTheirTimesAlsoInASecondTrip(String header, String cells) {
    StringBuilder log = new StringBuilder(header + "\n");
    for (int row = 0; row < 80; row++) {
      double time = row % 40;
      log.append(cells.formatted(time, time / 2, time + 0.5) + "\n");
    }
    assertThat(read(log.toString()).rows())
        .hasSize(80)
        .filteredOn(row -> row.speed() > 0)
        .allMatch(row -> row.rate() == 2 * row.speed());
  }

  @ParameterizedTest
  @CsvSource({"HV Battery Current[A], 1", "HVBatt_Curr_Hioki_I1__A, -1", "Current (A), -1"})
  void aBatterysMapRegeneratesWhicheverSignItsCurrentHas(String name, int sign) {
    String header = "Fuel Rate[L/hr],12V battery voltage [V],HV Battery Voltage[V]," + name;
    EnergyMap map = map(log(header, s -> "0,12.5,350," + sign * s.power() / 350));
    assertThat(map.rate(15, 800)).isCloseTo(500 + 12_000 * 1.15, withinPercentage(3));
    assertThat(map.rate(15, -400)).isCloseTo(500 - 6000 * 0.7, withinPercentage(8));
  }

  @Test
  void everyKindOfMeterGivesTheSameFuel() {
    double expected = total(log("fuel_rate_gps", s -> s.fuel()));
    for (String log :
        List.of(
            log("Consumo instantáneo de combustible (L/h)", s -> s.fuel() * 3600 / 745),
            log("Fuel flow rate/minute(gal/min)", s -> s.fuel() * 60 / 745 / 3.785411784),
            log("FC-Map [g/h],FC-AUXc [g/h],FC-WHTCc [g/h]", s -> "9,-," + s.fuel() * 3600),
            log("Mass Air Flow Rate(g/s),Air Fuel Ratio(Measured)(:1)", s -> s.fuel() * 30 + ",30"),
            log(
                "fuel_rate_gps,Fuel used (trip)(l)",
                s -> s.fuel() + "," + s.time() / 100 / 50.0))) {
      assertThat(total(log)).as(log.substring(0, 80)).isCloseTo(expected, withinPercentage(0.01));
    }
  }

  @Test
  void aDieselsAirFlowAloneIsRefused() {
    TextFile file = new TextFile("log", log("MAF (g/s)", s -> s.fuel() * 30));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new FuelLog(file, 835))
        .withMessageContaining("diesel");
  }

  @Test
  void thePositionsShowTheUnitOfASpeedOrThatItIsWrong() {
    String log =
        log("fuel_rate_gps,lat,lon", s -> s.fuel() + "," + (45 + s.distance() / 111_132) + ",7");
    assertThat(read(log.replace("speed_mps", "speed")).notes())
        .anyMatch(note -> note.contains("read as m/s"));
    assertThat(read(log.replace("speed_mps", "speed_mph")).notes())
        .anyMatch(note -> note.endsWith("seems to be m/s"));
  }

  @Test
  void aSpeedThatIsHeldBetweenItsReadingsGivesNoFalseAcceleration() {
    StringBuilder log = new StringBuilder("time_s,speed_mps,fuel_rate_gps\n");
    for (int tenth = 0; tenth < 600; tenth++) {
      log.append(tenth / 10.0 + "," + (5 + 0.03 * (tenth - tenth % 17)) + ",1\n");
    }
    Vehicle bare =
        Vehicle.CAR
            .with(VehicleParameter.DRAG_COEFFICIENT, 0)
            .with(VehicleParameter.ROLLING_COEFFICIENT, 0);
    assertThat(new Pairing(read(log.toString()), bare).intervals().subList(0, 55))
        .allSatisfy(i -> assertThat(i.force()).isCloseTo(0.3 * bare.mass(), withinPercentage(1)));
  }

  @Test
  void ofTwoChannelsThatCouldBeTheFuelTheFirstIsTakenWithANote() {
    String header = "Eng_FuelFlow_Direct[g/s],Eng_FuelFlow_CAN[g/s]";
    assertThat(read(log(header, s -> s.fuel() + "," + 2 * s.fuel())).notes())
        .anyMatch(
            note ->
                note.startsWith("both \"Eng_FuelFlow_Direct") && note.endsWith("took the first"));
  }

  @Test
  void aSpikeOfTheSpeedIsLeftOut() {
    FuelLog log =
        read(log("fuel_rate_gps", s -> s.fuel()).replaceFirst("\n100,[^,]+", "\n100,70.8"));
    assertThat(log.rows()).allMatch(row -> row.speed() < 30);
    assertThat(log.notes()).contains("left out 1 spike of the speed, the first on line 102");
  }

  @Test
  void hillsThatTheMeterShowsStayAndADriftingAltitudeGoes() {
    DoubleUnaryOperator hills = distance -> 100 + 6 * Math.sin(distance / 120);
    Function<State, Object> row =
        s ->
            s.fuel()
                + ","
                + (45 + s.distance() / 111_132)
                + ",7,"
                + hills.applyAsDouble(s.distance());
    String header = "fuel_rate_gps,lat,lon,altitude";
    assertThat(steepest(trip(log(header, hills, row)).route())).isCloseTo(0.05, within(0.005));
    assertThat(steepest(trip(log(header, distance -> 0, row)).route())).isLessThan(0.01);
  }

  @Test
  void aTripKeepsTheDriversStopAndTimeAndIsDrivenToRest() {
    LoggedTrip trip = trip(log("fuel_rate_gps", s -> s.fuel()));
    Route route = trip.route();
    assertThat(route.stops())
        .singleElement()
        .satisfies(stop -> assertThat(stop.stop()).isBetween(20.0, 22.0));
    assertThat(trip.measuredDuration()).isCloseTo(590, within(1.0));
    assertThat(trip.course().end().time() - trip.measuredDuration())
        .isCloseTo(speedAt(600), within(0.1));
    assertThat(trip.course().end().used()).isCloseTo(trip.measured(), withinPercentage(3));
    assertThat(route.points()).allMatch(point -> point.speedLimit() < 23 + 4 / 3.6);
  }

  private static double speedAt(double time) {
    double room = Math.min(time - 10, Math.abs(time - 300) - 10);
    return Math.max(0, Math.min(room, 15 + 5 * Math.sin(time / 7) + 3 * Math.sin(time / 19)));
  }

  private static String log(String header, Function<State, Object> cells) {
    return log(header, distance -> 0, cells);
  }

  private static String log(
      String header, DoubleUnaryOperator height, Function<State, Object> cells) {
    StringBuilder log = new StringBuilder("time_s,speed_mps," + header + "\n");
    double distance = 0;
    for (int time = 0; time <= 600; time++) {
      double sine = height.applyAsDouble(distance + 0.5) - height.applyAsDouble(distance - 0.5);
      double force =
          new Step(1, speedAt(time - 0.5), speedAt(time + 0.5), sine, 0).force(Vehicle.CAR);
      State state = new State(time, distance, speedAt(time), force);
      log.append(time + "," + state.speed() + "," + cells.apply(state) + "\n");
      distance += (speedAt(time) + speedAt(time + 1)) / 2;
    }
    return log.toString();
  }

  private static FuelLog read(String log) {
    return new FuelLog(new TextFile("log", log), 745);
  }

  private static Optional<Double> mass(String log) {
    return MassEstimate.of(read(log)).map(MassEstimate::mass);
  }

  private static EnergyMap map(String log) {
    return new MapFit(read(log), Vehicle.CAR).map();
  }

  private static double total(String log) {
    return new Pairing(read(log), Vehicle.CAR)
        .intervals().stream().mapToDouble(Interval::amount).sum();
  }

  private static LoggedTrip trip(String text) {
    FuelLog log = read(text);
    return new LoggedTrip(log, new MapFit(log, Vehicle.CAR), Vehicle.CAR);
  }

  private static double steepest(Route route) {
    return route.points().stream()
        .mapToDouble(point -> route.sineAt(point.distance()))
        .max()
        .orElseThrow();
  }
}
