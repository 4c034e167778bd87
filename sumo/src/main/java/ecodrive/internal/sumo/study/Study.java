package ecodrive.internal.sumo.study;

import ecodrive.internal.controller.session.Parameter;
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
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Drives a fleet through the traffic of any seed, with any of the drivers.
 *
 * @param spread the time in s over which the days' departures are spread
 */
public record Study(
    Fleet fleet, List<Entrant> entrants, Component controller, Component plant, double spread) {
  /**
   * How the controller drives a day.
   *
   * @param change what to alter in each car's settings
   * @param signalTiming whether it is told when signals will be green
   * @param gui whether the day is shown in sumo-gui
   */
  public record Manner(UnaryOperator<Settings> change, boolean signalTiming, boolean gui) {
    /** The baseline: a cruise control with no memory. */
    public static final Manner CRUISE = new Manner(Settings::asBaseline, false, false);
  }

  /** The car whose trips are logged. */
  public Entrant first() {
    return entrants.get(0);
  }

  /** A copy whose models run in this JVM, which gives the same bits sooner, and warn nobody. */
  public Study forBaseline() {
    Models models = new Models(true);
    return new Study(fleet, entrants, models.openController(), models.openPlant(), spread);
  }

  /** Lets the controller refuse its settings before SUMO's driver has spent time on every seed. */
  public void rehearse() {
    Settings trial = first().withDefaultDeadline(2 * first().shortest()).settings();
    controller.start(trial.withoutLearning().controller().values()).close();
  }

  public DayResult bySumo(int seed, Habits habits) {
    return SumoDriver.drive(day(seed), habits);
  }

  /** A copy in which each car without a deadline has one that suits these days of SUMO's driver. */
  public Study withDeadlines(List<DayResult> bySumo) {
    List<Entrant> timed =
        entrants.stream()
            .map(entrant -> entrant.withDefaultDeadline(entrant.usualDeadline(bySumo).seconds()))
            .toList();
    return new Study(fleet, timed, controller, plant, spread);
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
        day(seed), car -> Objects.requireNonNull(setups.get(car.id())), manner.gui(), observer);
  }

  private Controllers.Setup setup(Entrant entrant, DayResult bySumo, Manner manner) {
    Settings settings = manner.change().apply(entrant.settings());
    SumoTrip yardstick = bySumo.trips().get(entrant.car().id());
    double usual = yardstick == null ? 0 : yardstick.measures().time();
    return new Controllers.Setup(
        () -> controller.start(settings.controller().values()),
        () -> plant.start(settings.plant().values()),
        settings.controller().checked(Parameter.SAMPLE_TIME),
        settings.controller().checked(Parameter.TIME_HEADWAY),
        ClosedLoop.timeLimit(Math.max(entrant.deadline(), usual)),
        manner.signalTiming());
  }

  private Day day(int seed) {
    List<Car> cars = entrants.stream().map(Entrant::car).toList();
    return new Day(fleet, cars, seed, Math.floor(spread * EvenSpread.fraction(seed - 1)));
  }
}
