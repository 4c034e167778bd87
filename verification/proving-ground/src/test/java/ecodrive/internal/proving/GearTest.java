package ecodrive.internal.proving;

import static ecodrive.internal.proving.Checks.assertSafe;
import static ecodrive.internal.proving.Checks.assertSafeAndOnTime;
import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.value.Command;
import ecodrive.controller.value.Mode;
import ecodrive.controller.value.Status;
import ecodrive.internal.proving.GearedVehicle.Level;
import ecodrive.internal.proving.Outcome.Row;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.route.Route;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gears, neutral and the stopped engine, in closed loop with the example drivelines. */
class GearTest {
  private static final Path EXAMPLES = Prerequisites.projectRoot().resolve("examples/vehicles");
  private static final GearedVehicle CAR = GearedVehicle.read(EXAMPLES, "geared-car");
  private static final GearedVehicle TRUCK = GearedVehicle.read(EXAMPLES, "geared-truck");
  private static final Scenario FLAT = Scenario.of(Checks.slope(2500, 0), 185).with(CAR.body());

  @TempDir Path memory;

  private Outcome drive(GearedVehicle vehicle, Scenario scenario, Mode mode, Level level, Day day) {
    var controller = vehicle.controller(scenario, mode, level, memory.resolve(mode + "-" + level));
    return Commute.drive(controller.speedBand(8 / 3.6, 5 / 3.6).build(), day, scenario.maxSpeed());
  }

  private List<Outcome> commute(
      GearedVehicle vehicle, Scenario scenario, Level level, int trips, Supplier<Day> day) {
    return Stream.generate(() -> drive(vehicle, scenario, Mode.PLANNED, level, day.get()))
        .limit(trips)
        .toList();
  }

  private Outcome learned(Level level, int trips) {
    return commute(CAR, FLAT, level, trips, () -> CAR.day(FLAT)).get(trips - 1);
  }

  private Outcome coasting(Level level, Scenario scenario) {
    drive(CAR, scenario, Mode.COASTING, level, CAR.day(scenario));
    return drive(CAR, scenario, Mode.COASTING, level, CAR.day(scenario));
  }

  private static boolean requests(Row row) {
    return row.command().gearRequest() > 0 || row.command().coastRequest() > 0;
  }

  /** One whose driveline gets what a filter makes of the commands so far. */
  private static Day obeying(Function<List<Command>, Command> filter) {
    return CAR.day(FLAT)
        .withPlant(
            (day, slope) -> {
              List<Command> commands = new ArrayList<>();
              return new GearedPlant(day, slope, CAR.driveline()) {
                @Override
                public void advance(
                    Command command, double traction, double brake, double duration) {
                  commands.add(command);
                  super.advance(filter.apply(commands), traction, brake, duration);
                }
              };
            });
  }

  @Test
  void eachFurtherRequestSavesMoreInATripThatAPassengerAccepts() {
    double plain = coasting(Level.FORCE, FLAT).fuel();
    Outcome gear = learned(Level.GEAR, 4);
    Outcome off = learned(Level.ENGINE_OFF, 4);

    assertThat(gear.fuel()).isLessThan(0.99 * plain);
    assertThat(gear.rows()).noneMatch(row -> row.command().coastRequest() > 0);
    assertThat(gear.shifts()).isLessThan(16);
    assertThat(off.fuel()).isLessThan(0.9 * gear.fuel());
    assertThat(off.restarts()).isBetween(2, (int) (2 * off.arrival() / 60));
    for (Outcome trip : List.of(gear, off)) {
      assertSafeAndOnTime(FLAT, trip);
      assertThat(trip.rmsJerk()).isLessThan(0.4);
    }
  }

  @Test
  void aGearThatTheGearboxNeverTookIsTriedAndTheEngineIsThenNotLugged() {
    List<Outcome> trips = commute(CAR, FLAT, Level.GEAR, 5, () -> CAR.day(FLAT));
    ToIntFunction<Outcome> highest =
        trip -> trip.rows().stream().mapToInt(Row::gear).max().orElseThrow();
    double downLine = CAR.driveline().gearbox().shiftLines().down().at(0);

    assertThat(trips.get(0).rows()).noneMatch(GearTest::requests);
    assertThat(highest.applyAsInt(trips.get(1))).isGreaterThan(highest.applyAsInt(trips.get(0)));
    assertThat(trips.get(4).rows())
        .filteredOn(row -> row.command().gearRequest() > 1 && row.command().tractionForce() > 0)
        .isNotEmpty()
        .allMatch(
            row ->
                row.state().speed() * CAR.driveline().gearing(row.command().gearRequest())
                    > 0.92 * downLine);
  }

  @Test
  void aSpeedBeyondTheKnownGearsIsLeftToTheGearbox() {
    Scenario fast = new Scenario(Checks.slope(3000, 0), CAR.body(), 130, 33);
    Traffic jam = (time, position, speed) -> Traffic.View.limit(8.3);
    drive(CAR, fast, Mode.PLANNED, Level.GEAR, CAR.day(fast).with(jam));

    Outcome trip = drive(CAR, fast, Mode.PLANNED, Level.GEAR, CAR.day(fast));

    assertThat(trip.fuel()).isLessThan(1.1 * coasting(Level.FORCE, fast).fuel());
  }

  @Test
  void aGearThatDoesNotExistIsGivenUpAndTheOthersAreStillRequested() {
    Scenario fast = new Scenario(Checks.slope(3000, 0), CAR.body(), 150, 30);
    var controller = fast.controller(Mode.PLANNED, memory).driveline(7, 0);

    List<Outcome> trips =
        Stream.generate(() -> Commute.drive(controller.build(), CAR.day(fast), 30))
            .limit(4)
            .toList();

    assertThat(trips.get(1).rows()).anyMatch(row -> row.command().gearRequest() == 7);
    assertThat(trips.get(3).rows())
        .anyMatch(row -> row.command().gearRequest() == 6)
        .noneMatch(row -> row.command().gearRequest() == 7);
  }

  @Test
  void theBrakesHoldUntilTheGearIsBack() {
    Day slow =
        CAR.day(FLAT)
            .withPlant(
                (day, slope) ->
                    new GearedPlant(day, slope, CAR.driveline()) {
                      private double stood;

                      @Override
                      public void advance(
                          Command command, double traction, double brake, double duration) {
                        stood += state().position() > 100 && state().speed() < 0.01 ? duration : 0;
                        super.advance(command, traction, brake, duration);
                      }

                      @Override
                      public int gear() {
                        return stood > 0 && stood < 2.5 ? 0 : super.gear();
                      }
                    });
    Function<Double, Outcome> greenAt =
        green -> {
          Traffic signal =
              (time, position, speed) ->
                  time < green ? Traffic.View.stopLine(300 - position) : Traffic.View.FREE;
          var controller = CAR.controller(FLAT, Mode.CRUISE, Level.FORCE, memory).learn(false);
          return Commute.drive(controller.build(), slow.with(signal), FLAT.maxSpeed());
        };
    double stands =
        greenAt.apply(60.0).rows().stream()
            .filter(row -> row.time() > 10 && row.gear() == 0)
            .findFirst()
            .orElseThrow()
            .time();

    assertThat(greenAt.apply(stands + 0.6).rows())
        .filteredOn(row -> row.time() > stands + 0.6 && row.gear() == 0)
        .isNotEmpty()
        .allMatch(row -> row.command().brakeForce() < 0);
  }

  @Test
  void aParkedVehicleIsAskedForNothing() {
    learned(Level.ENGINE_OFF, 2);
    var controller =
        CAR.controller(FLAT, Mode.PLANNED, Level.ENGINE_OFF, memory.resolve("PLANNED-ENGINE_OFF"))
            .speedBand(8 / 3.6, 5 / 3.6)
            .build();

    Outcome trip = Commute.drive(controller, CAR.day(FLAT), FLAT.maxSpeed());

    assertThat(requests(trip.at(trip.arrival() - 1))).isTrue();
    assertThat(requests(trip.rows().get(trip.rows().size() - 1))).isFalse();
  }

  @Test
  void aWrongNumberOfGearsOrNoGearIsToldOf() {
    List<String> warnings = new ArrayList<>();
    var controller = FLAT.controller(Mode.PLANNED, memory).driveline(3, 0).warnings(warnings::add);

    Commute.drive(controller.learn(false).build(), CAR.day(FLAT), FLAT.maxSpeed());
    assertThat(warnings).singleElement().asString().contains("above driveline.gears");
    Commute.drive(controller.build(), FLAT.plainDay(), FLAT.maxSpeed());
    assertThat(warnings).last().asString().contains("no gear is reported");
  }

  @Test
  void neutralAloneNeverStopsTheEngine() {
    assertThat(learned(Level.NEUTRAL, 2).rows().stream().map(row -> row.command().coastRequest()))
        .contains(1)
        .doesNotContain(2);
  }

  @Test
  void aVehicleThatIgnoresRequestsIsNoLongerAsked() {
    Command none = new Command(0, 0, false, Status.NORMAL, 0, 0);

    List<Outcome> trips = commute(CAR, FLAT, Level.ENGINE_OFF, 4, () -> obeying(commands -> none));

    trips.forEach(trip -> assertSafeAndOnTime(FLAT, trip));
    assertThat(trips.get(1).rows()).anyMatch(GearTest::requests);
    assertThat(trips.get(3).rows()).noneMatch(GearTest::requests);
    assertThat(trips.get(3).fuel()).isLessThan(1.02 * coasting(Level.FORCE, FLAT).fuel());
  }

  @Test
  void aVehicleThatObeysLateStillSavesAndIsOnTime() {
    int steps = 15;

    List<Outcome> trips =
        commute(
            CAR,
            FLAT,
            Level.ENGINE_OFF,
            4,
            () -> obeying(commands -> commands.get(Math.max(0, commands.size() - 1 - steps))));

    trips.forEach(trip -> assertSafeAndOnTime(FLAT, trip));
    assertThat(trips.get(3).fuel()).isLessThan(0.92 * coasting(Level.FORCE, FLAT).fuel());
  }

  @Test
  void aPoorMeterTeachesTheEngineToo() {
    Supplier<Day> day = () -> CAR.day(FLAT).withMeter(Meter.poor(0.5, 0.5, 0.1, 1));

    Outcome trip = commute(CAR, FLAT, Level.ENGINE_OFF, 4, day).get(3);

    assertSafeAndOnTime(FLAT, trip);
    assertThat(trip.fuel()).isLessThan(0.9 * coasting(Level.FORCE, FLAT).fuel());
  }

  @Test
  void aLeaderAndTheDriverGetTheEngineAtOnce() {
    learned(Level.ENGINE_OFF, 2);
    var controller =
        CAR.controller(FLAT, Mode.PLANNED, Level.ENGINE_OFF, memory.resolve("PLANNED-ENGINE_OFF"))
            .learn(false)
            .speedBand(8 / 3.6, 5 / 3.6);
    Outcome free = Commute.drive(controller.build(), CAR.day(FLAT), FLAT.maxSpeed());
    double gliding =
        free.rows().stream()
                .filter(row -> row.command().coastRequest() == 2)
                .findFirst()
                .orElseThrow()
                .time()
            + 3;

    for (Day day :
        List.of(
            CAR.day(FLAT).with(new Leader(gliding, gliding + 30, 35, 12, (time, speed) -> 0)),
            CAR.day(FLAT).withDriver(Driver.applying(300, gliding, gliding + 30, true)))) {
      Outcome trip = Commute.drive(controller.build(), day, FLAT.maxSpeed());

      assertSafe(FLAT, trip);
      assertThat(trip.at(gliding - 0.5).command().coastRequest()).isEqualTo(2);
      assertThat(trip.rows())
          .filteredOn(row -> row.time() > gliding + 0.6 && row.time() < gliding + 30)
          .allMatch(row -> row.command().coastRequest() == 0 && row.view().leadGap() > 10);
    }
  }

  @Test
  void aTruckBrakesInGearOnADescent() {
    Route road =
        new Route(
            List.of(
                new Route.Point(0, 0),
                new Route.Point(900, 0),
                new Route.Point(1700, -32),
                new Route.Point(3000, -36)));
    Scenario scenario = new Scenario(road, TRUCK.body(), 200, 23.6);

    Outcome trip = commute(TRUCK, scenario, Level.ENGINE_OFF, 3, () -> TRUCK.day(scenario)).get(2);

    assertSafeAndOnTime(scenario, trip);
    assertThat(trip.rows()).anyMatch(row -> row.command().coastRequest() > 0);
    assertThat(trip.rows())
        .filteredOn(row -> row.state().position() < 1700 && row.command().brakeForce() < -1000)
        .isNotEmpty()
        .allMatch(row -> row.command().coastRequest() == 0);
  }

  @Test
  void aTruckThatMovesOffOnAClimbDoesNotHuntBetweenItsGears() {
    Scenario scenario = new Scenario(Checks.slope(700, 0.085), TRUCK.body(), 135, 23.6);

    Outcome trip = commute(TRUCK, scenario, Level.GEAR, 3, () -> TRUCK.day(scenario)).get(2);

    assertSafeAndOnTime(scenario, trip);
    assertThat(trip.rows()).anyMatch(GearTest::requests);
    assertThat(trip.shifts()).isLessThan(14);
  }

  @Test
  void coastingRollsOutOfGearWhereItMayAndLeavesTheGearAlone() {
    Scenario hills = Scenario.builtIn().with(CAR.body());

    Outcome rolling = coasting(Level.ENGINE_OFF, hills);

    assertSafeAndOnTime(hills, rolling);
    assertThat(rolling.rows())
        .anyMatch(row -> row.command().coastRequest() == 2)
        .noneMatch(row -> row.command().gearRequest() > 0);
    assertThat(rolling.fuel()).isLessThan(0.99 * coasting(Level.FORCE, hills).fuel());
  }

  @Test
  void cruiseAndThePapersModesRequestNothing() {
    for (Mode mode : List.of(Mode.CRUISE, Mode.SAMPLED)) {
      drive(CAR, FLAT, mode, Level.ENGINE_OFF, CAR.day(FLAT));
      assertThat(drive(CAR, FLAT, mode, Level.ENGINE_OFF, CAR.day(FLAT)).rows())
          .noneMatch(GearTest::requests);
    }
  }

  @Test
  void withItsGearUnpluggedALearnedVehicleIsAskedForNothing() {
    learned(Level.ENGINE_OFF, 2);
    Day unplugged =
        CAR.day(FLAT)
            .withPlant(
                (day, slope) ->
                    new GearedPlant(day, slope, CAR.driveline()) {
                      @Override
                      public int gear() {
                        return 0;
                      }
                    });

    Outcome trip = drive(CAR, FLAT, Mode.PLANNED, Level.ENGINE_OFF, unplugged);

    assertSafeAndOnTime(FLAT, trip);
    assertThat(trip.rows()).noneMatch(GearTest::requests);
  }
}
