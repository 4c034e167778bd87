package ecodrive.internal.sumo.study;

import ecodrive.internal.controller.trip.Start;
import ecodrive.internal.master.setup.Models;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.trip.ClosedLoop;
import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.sumo.drive.Car;
import ecodrive.internal.sumo.drive.Controllers;
import ecodrive.internal.sumo.drive.Day;
import ecodrive.internal.sumo.drive.DayResult;
import ecodrive.internal.sumo.drive.Habits;
import ecodrive.internal.sumo.drive.SumoDriver;
import ecodrive.internal.sumo.drive.SumoTrip;
import ecodrive.internal.sumo.road.EvenSpread;
import ecodrive.internal.sumo.road.Fleet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Drives a fleet through the traffic of any seed, with any of the drivers.
 *
 * @param spread the time in s over which the days' departures are spread
 * @param lastSeed that of the day whose outputs SUMO is to complete
 */
public record Study(
    Fleet fleet, List<Entrant> entrants, Component controller, double spread, int lastSeed) {
  /**
   * How the controller drives a day.
   *
   * @param name goes into the names of SUMO's output files
   * @param change what to alter in each car's settings
   * @param signalTiming whether it is told when signals will be green
   * @param gui whether the day is shown in sumo-gui
   */
  public record Manner(
      String name, UnaryOperator<Settings> change, boolean signalTiming, boolean gui) {
    /** The baseline: a cruise control with no memory. */
    public static final Manner CRUISE =
        new Manner(Settings.CRUISE, Settings::asBaseline, false, false);

    /** With the settings as they are. */
    public static Manner asSet(boolean signalTiming, boolean gui) {
      return new Manner("controller", UnaryOperator.identity(), signalTiming, gui);
    }
  }

  /** The car whose trips are logged. */
  public Entrant first() {
    return entrants.get(0);
  }

  /**
   * A copy whose controller runs in this JVM, which gives the same bits sooner, and warns nobody.
   */
  public Study forBaseline() {
    return new Study(fleet, entrants, new Models(true).openController(), spread, lastSeed);
  }

  /** Lets the controller refuse its settings before SUMO's driver has spent time on every seed. */
  public void rehearse() {
    Entrant trial = first().matching(List.of()).from(new Start(0, first().entrySpeed()));
    controller.start(trial.settings().withoutLearning().controller().values()).close();
  }

  public DayResult bySumo(int seed, Habits habits) {
    return SumoDriver.drive(day(seed), habits);
  }

  /**
   * A copy in which each car has a deadline and an exit speed that suit these days of SUMO's
   * driver.
   */
  public Study matching(List<DayResult> bySumo) {
    List<Entrant> timed = entrants.stream().map(entrant -> entrant.matching(bySumo)).toList();
    return new Study(fleet, timed, controller, spread, lastSeed);
  }

  /**
   * One day with the controller, once every car has its deadline.
   *
   * @param bySumo the same day with SUMO's driver, which shows how long a trip may take
   * @param observer is shown the first car's samples
   */
  public Controllers.Result byController(
      int seed, DayResult bySumo, Manner manner, Consumer<Sample> observer) {
    Map<String, Controllers.Setup> setups = new HashMap<>();
    entrants.forEach(entrant -> setups.put(entrant.car().id(), setup(entrant, bySumo, manner)));
    return Controllers.drive(
        day(seed),
        manner.name(),
        car -> Objects.requireNonNull(setups.get(car.id())),
        manner.gui(),
        observer);
  }

  private Controllers.Setup setup(Entrant entrant, DayResult bySumo, Manner manner) {
    SumoTrip yardstick = bySumo.trips().get(entrant.car().id());
    double usual = yardstick == null ? 0 : yardstick.measures().time();
    return new Controllers.Setup(
        (entry, step) -> {
          Settings settings =
              entrant.inStepsOf(step).from(new Start(entry.position(), entry.speed())).settings();
          return controller.start(manner.change().apply(settings).controller().values());
        },
        ClosedLoop.timeLimit(Math.max(entrant.deadline(), usual)),
        manner.signalTiming());
  }

  private Day day(int seed) {
    List<Car> cars = entrants.stream().map(Entrant::car).toList();
    OptionalDouble delay =
        spread > 0
            ? OptionalDouble.of(1 + Math.floor(spread * EvenSpread.fraction(seed - 1)))
            : OptionalDouble.empty();
    return new Day(fleet, cars, seed, delay, seed == lastSeed);
  }
}
