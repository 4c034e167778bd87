package ecodrive.internal.sumo.study;

import ecodrive.internal.controller.ShortestTrip;
import ecodrive.internal.controller.session.Parameter;
import ecodrive.internal.controller.trip.Finish;
import ecodrive.internal.controller.trip.Start;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.sumo.drive.Car;
import ecodrive.internal.sumo.drive.DayResult;
import ecodrive.internal.sumo.drive.Measures;
import ecodrive.internal.sumo.drive.SumoTrip;
import ecodrive.internal.text.Decimals;
import ecodrive.route.Route;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * An equipped car with its controller's parameters.
 *
 * @param entrySpeed in m/s, at which it usually enters the road
 */
public record Entrant(Car car, Settings settings, double entrySpeed) {
  /**
   * SUMO ends a trip when the car passes its end, so it cannot be planned to stand there, in m/s.
   */
  private static final double SLOWEST_EXIT = 1;

  private static final double ROUNDING = 1e-9;

  public boolean hasDeadline() {
    return settings.controller().isSet(Settings.DEADLINE);
  }

  /** In s. */
  public double deadline() {
    return settings.controller().number(Settings.DEADLINE);
  }

  /** The deadline that suits these days of SUMO's driver. */
  public Deadline usualDeadline(List<DayResult> bySumo) {
    Entrant usual = atUsualSpeeds(bySumo);
    return Deadline.choose(
        median(bySumo, Measures::time).orElse(0), usual.shortest(new Start(0, usual.entrySpeed)));
  }

  /** A copy that leaves the road as fast as SUMO's driver, and has a deadline that suits it. */
  Entrant matching(List<DayResult> bySumo) {
    Entrant usual = atUsualSpeeds(bySumo);
    return hasDeadline() ? usual : usual.with(Settings.DEADLINE, usualDeadline(bySumo).seconds());
  }

  private Entrant atUsualSpeeds(List<DayResult> bySumo) {
    Route route = car.commute().route();
    double limit = Math.min(car.maxSpeed(), route.speedLimitAt(route.length()));
    double exit = Math.min(limit, median(bySumo, Measures::exitSpeed).orElse(limit));
    Entrant entering =
        new Entrant(car, settings, median(bySumo, Measures::entrySpeed).orElse(entrySpeed));
    return settings.controller().isSet(Parameter.END_SPEED.key())
        ? entering
        : entering.with(Parameter.END_SPEED.key(), Math.max(SLOWEST_EXIT, exit));
  }

  /** A copy that allows for SUMO counting an arrival only at the end of a step, in s. */
  Entrant inStepsOf(double step) {
    return with(Settings.DEADLINE, Math.max(1, Math.floor(deadline() / step + ROUNDING) * step));
  }

  /** A copy for a start. One too slow for the deadline makes the trip late, and is not refused. */
  Entrant from(Start start) {
    Entrant told =
        with(Parameter.START_POSITION.key(), start.position())
            .with(Parameter.START_SPEED.key(), start.speed());
    return start.speed() < entrySpeed
        ? told.with(Settings.DEADLINE, Math.max(deadline(), shortest(start)))
        : told;
  }

  /** Its least time in s, on an empty road with green lights. */
  private double shortest(Start start) {
    Finish finish = new Finish(settings.controller().checked(Parameter.END_SPEED), 1);
    return ShortestTrip.time(car.vehicle(), car.commute().route(), car.maxSpeed(), start, finish);
  }

  private Entrant with(String parameter, double value) {
    return new Entrant(car, settings.withController(parameter, Decimals.exact(value)), entrySpeed);
  }

  private OptionalDouble median(List<DayResult> days, ToDoubleFunction<Measures> measure) {
    double[] values =
        days.stream()
            .flatMap(day -> Stream.ofNullable(day.trips().get(car.id())))
            .map(SumoTrip::measures)
            .filter(Measures::arrived)
            .mapToDouble(measure)
            .sorted()
            .toArray();
    return values.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of((values[(values.length - 1) / 2] + values[values.length / 2]) / 2);
  }
}
