package ecodrive.internal.cli.sumo;

import ecodrive.internal.cli.report.Progress;
import ecodrive.internal.cli.report.ResultFolder;
import ecodrive.internal.controller.session.Parameter;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.setup.Side;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.master.trip.ClosedLoop;
import ecodrive.internal.master.trip.Consumption;
import ecodrive.internal.master.trip.Series;
import ecodrive.internal.master.trip.Trace;
import ecodrive.internal.master.trip.TripResult;
import ecodrive.internal.sumo.drive.ControlledTrip;
import ecodrive.internal.sumo.drive.Coupling;
import ecodrive.internal.sumo.drive.SumoDriver;
import ecodrive.internal.sumo.drive.SumoTrip;
import ecodrive.internal.sumo.road.Commute;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Drives a commute day after day, one seed a day, and prints each day as it ends. */
record Study(
    Commute commute, List<Integer> seeds, Component controller, Component plant, PrintWriter out) {

  /** The controller's trips by the plant's measures, and all drivers' by SUMO's. */
  record Outcome(Series series, Comparison comparison) {}

  /** SUMO's own driver on each day. */
  List<SumoTrip> driveBySumo(Settings settings) {
    double maxSpeed = settings.controller().checked(Parameter.MAX_SPEED);
    List<SumoTrip> trips = new ArrayList<>();
    try (Progress progress = new Progress(out, Driver.SUMO.label())) {
      for (int seed : seeds) {
        trips.add(SumoDriver.drive(commute, settings.plant().vehicle(), maxSpeed, seed, Map.of()));
        progress.show((double) trips.size() / seeds.size());
      }
    }
    return trips;
  }

  /** The controller on each day, or up to one on which it does not arrive. */
  Outcome drive(Settings settings, List<SumoTrip> bySumo, ResultFolder results, SumoFiles files)
      throws IOException {
    String mode = settings.mode();
    double deadline = settings.controller().number(Settings.DEADLINE);
    List<Day> days = new ArrayList<>();
    List<TripResult> trips = new ArrayList<>();
    List<Trace> firstAndLast = new ArrayList<>();
    int trip = 0;
    for (int i = 0; i < seeds.size() && trips.stream().allMatch(TripResult::arrived); i++) {
      int seed = seeds.get(i);
      SumoTrip sumo = bySumo.get(i);
      double limit = ClosedLoop.timeLimit(Math.max(deadline, sumo.measures().time()));
      ControlledTrip ours = driveOnce(settings, seed, limit);
      // Traffic differs by day, so each day needs its own baseline.
      ControlledTrip cruise = driveOnce(settings.asBaseline(), seed, limit);

      Trace trace = ours.trace().after(trip);
      trip = trace.trip();
      trips.add(
          TripResult.of(trace, mode, deadline, cruise.trace().usedToArrive(), Consumption.UNKNOWN));
      firstAndLast = List.of(i == 0 ? trace : firstAndLast.get(0), trace);
      Day day =
          new Day(trip, seed, ours.sumo().measures(), cruise.sumo().measures(), sumo.measures());
      days.add(day);

      results.addTrace(ResultFolder.tripFile(trip), trace);
      files.addDay(day, deadline);
      files.addTrace(trip, Driver.CONTROLLER, ours.sumo(), ours.inputs());
      files.addTrace(trip, Driver.CRUISE, cruise.sumo(), cruise.inputs());
      files.addTrace(trip, Driver.SUMO, sumo, List.of());
      out.println(Comparison.dayLine(day, deadline));
    }
    return new Outcome(
        new Series(trips, firstAndLast.get(0), firstAndLast.get(1), null, null),
        new Comparison(days, deadline));
  }

  private ControlledTrip driveOnce(Settings settings, int seed, double timeLimit) {
    Side side = settings.controller();
    Coupling.Setup setup =
        new Coupling.Setup(
            settings.plant().vehicle(),
            side.checked(Parameter.MAX_SPEED),
            side.checked(Parameter.SAMPLE_TIME),
            side.checked(Parameter.TIME_HEADWAY),
            timeLimit);
    try (Progress progress = new Progress(out, settings.mode() + ", seed " + seed);
        Slave vehicle = plant.start(settings.plant().values());
        Slave driver = controller.start(side.values())) {
      double length = commute.route().length();
      return Coupling.drive(
          commute, seed, driver, vehicle, setup, at -> progress.show(at.position() / length));
    }
  }
}
