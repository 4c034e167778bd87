package ecodrive.internal.sumo.study;

import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.sumo.drive.Car;
import ecodrive.internal.sumo.drive.DayResult;
import ecodrive.internal.sumo.drive.Measures;
import ecodrive.internal.sumo.drive.SumoTrip;
import ecodrive.internal.text.Decimals;
import java.util.List;
import java.util.stream.Stream;

/**
 * An equipped car with the parameters of its two models.
 *
 * @param shortest its least time in s, on an empty road with green lights
 */
public record Entrant(Car car, Settings settings, double shortest) {
  public boolean hasDeadline() {
    return settings.controller().isSet(Settings.DEADLINE);
  }

  /** In s. */
  public double deadline() {
    return settings.controller().number(Settings.DEADLINE);
  }

  /** The deadline that suits these days of SUMO's driver. */
  public Deadline usualDeadline(List<DayResult> bySumo) {
    return Deadline.choose(
        bySumo.stream()
            .flatMap(day -> Stream.ofNullable(day.trips().get(car.id())))
            .map(SumoTrip::measures)
            .filter(Measures::arrived)
            .mapToDouble(Measures::time),
        shortest);
  }

  /** A copy with this deadline in s, unless it has one. */
  Entrant withDefaultDeadline(double seconds) {
    return hasDeadline()
        ? this
        : new Entrant(
            car, settings.withController(Settings.DEADLINE, Decimals.exact(seconds)), shortest);
  }
}
