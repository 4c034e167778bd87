package ecodrive.internal.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.internal.master.trip.Consumption;
import ecodrive.internal.master.trip.Gearing;
import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.master.trip.Series;
import ecodrive.internal.master.trip.Trace;
import ecodrive.internal.master.trip.TripResult;
import ecodrive.internal.testing.Execution;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.route.Route;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report in a real browser. */
class ReportIT {
  private static final String HOSTILE = "</script><img src=x onerror=alert(1)> \"50%\" & Straße";
  private static final Route ROAD =
      new Route(
          List.of(
              new Route.Point(0, 0, 25, 0),
              new Route.Point(40_000, 100, 14, 30),
              new Route.Point(108_000, 0, 14, 0)));

  @TempDir Path folder;

  @Test
  void aLongRoadHasLabelledFiguresThatZoomTogetherAndNamesStayText() throws Exception {
    Table extra = new Table(HOSTILE, List.of(HOSTILE), List.of(List.of(HOSTILE)));
    Report report =
        new Report(
            HOSTILE,
            ROAD,
            List.of(HOSTILE),
            List.of(HOSTILE),
            List.of(series("planned", 6000)),
            List.of(extra));

    assertThat(open(report))
        .noneMatch(fact -> fact.startsWith("error"))
        .contains("heading: " + HOSTILE, "table: " + HOSTILE)
        .contains("foreign elements: 0", "too wide: false")
        .contains("grade paints Grade (%)", "grade paints Distance (km)", "grade has a result")
        .contains("grade lists True", "grade lists Learned, as of trip 2")
        .contains("speed paints Speed (km/h)", "speed paints 100", "speed has a result")
        .contains("speed lists Trip 1, cruise", "speed lists Trip 2")
        .contains("speed lists Speed limit", "speed lists Coasting baseline", "speed paints stop")
        .contains("speed is shaded for a leader", "speed lists the vehicle ahead")
        .doesNotContain("height is shaded for a leader", "speed lists the driver")
        .contains("force paints Wheel force (kN)", "force has a result", "force shows 27 to 54")
        .contains("gear paints Gear", "gear paints 5", "gear has a result")
        .contains("engine paints Engine speed (rpm)", "engine has a result")
        .contains("fuel paints Fuel (g)", "fuel paints Trip", "fuel has a result");
  }

  @Test
  void severalModesAtSeveralDeadlinesGetFiguresForEachDeadline() throws Exception {
    List<Series> all =
        List.of(series("planned", 6000), series(HOSTILE, 6000), series("planned", 7000));

    assertThat(open(new Report("road", ROAD, List.of(), List.of(), all, List.of())))
        .noneMatch(fact -> fact.startsWith("error"))
        .contains("table: Last trips compared", "foreign elements: 0")
        .contains("speed-6000s lists Trip 2, " + HOSTILE, "speed-7000s lists Trip 2")
        .doesNotContain("speed-7000s lists Trip 2, " + HOSTILE)
        .contains("time paints Arrival time (s)", "time paints Fuel (g)", "time has a result");
  }

  private static Series series(String mode, double deadline) {
    Trace first = trace(1, deadline);
    Trace last = trace(2, deadline);
    Consumption baseline = first.last().used();
    List<TripResult> trips =
        List.of(
            TripResult.of(first, mode, deadline, baseline, baseline),
            TripResult.of(last, mode, deadline, baseline, baseline));
    return new Series(trips, first, last, null, first);
  }

  private static Trace trace(int trip, double duration) {
    int steps = (int) (2 * duration);
    return new Trace(
        trip,
        true,
        IntStream.rangeClosed(0, steps)
            .mapToObj(step -> sample(trip, step * 0.5, ROAD.length() * step / steps))
            .toList());
  }

  private static Sample sample(int trip, double time, double position) {
    double wave = Math.sin(position / 3000);
    double speed = 12 + trip * wave;
    return new Sample(
        time,
        position,
        speed,
        900 * wave,
        0,
        0,
        new Consumption(time / trip, 0, 0),
        0,
        0,
        wave / 20,
        wave / 21,
        0,
        0,
        new Gearing(wave > 0 ? 5 : 0, 10 * speed, 0),
        trip == 2 && wave < -0.5 ? ActiveConstraint.LEADER : ActiveConstraint.PLAN);
  }

  private List<String> open(Report report) throws Exception {
    Path browser = Prerequisites.tool("chromium", "chromium-browser", "google-chrome");
    String probe = Files.readString(Path.of(ReportIT.class.getResource("probe.js").toURI()));
    String page = HtmlReport.render(report);
    Path file = folder.resolve("report.html");
    Files.writeString(file, page.replace("<title>", "<script>" + probe + "</script><title>"));
    ProcessBuilder command =
        Execution.command(
            folder,
            browser,
            "--headless",
            "--disable-gpu",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--user-data-dir=" + folder.resolve("profile"),
            "--window-size=1280,2000",
            "--virtual-time-budget=10000",
            "--dump-dom",
            file.toUri());
    if (System.getProperty("user.name").equals("root")) {
      command.command().add("--no-sandbox"); // Chromium does not start as root otherwise.
    }
    String printed = Execution.of(command).assertDone().out().replaceAll("<[^>]*>", "").strip();
    return URLDecoder.decode(printed, StandardCharsets.UTF_8).lines().toList();
  }
}
