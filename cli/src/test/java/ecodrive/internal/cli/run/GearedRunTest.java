package ecodrive.internal.cli.run;

import static ecodrive.internal.testing.Fixtures.column;
import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.cli.Cli;
import ecodrive.internal.controller.memory.Inventory;
import ecodrive.internal.controller.memory.RoadMemory;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.testing.Fixtures;
import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code run} and {@code memory} show of two trips of the geared car. */
@SuppressWarnings("NullAway.Init") // JUnit sets the fields.
class GearedRunTest {
  /** 1000 rpm through a ratio of 2.2 and an axle of 3.6, on wheels of 0.305 m. */
  private static final String SECOND_GEAR = "2 = 14.5,";

  @TempDir static Path folder;
  private static Path out;
  private static Path memory;
  private static String printed;

  @BeforeAll
  static void drive() throws IOException {
    out = folder.resolve("out");
    memory = folder.resolve("memory");
    Path car = Prerequisites.projectRoot().resolve("examples/vehicles/geared-car.vehicle");
    Path road = Fixtures.shortRoad(folder.resolve("road.csv"));
    printed =
        Cli.run(
                "run",
                "--direct",
                "--vehicle=" + car,
                "--route=" + road,
                "--deadline=80",
                "--trips=2",
                "--memory=" + memory,
                "--out=" + out)
            .assertDone()
            .out();
  }

  @Test
  void theTripAndCoastingStopTheEngineAndCruiseRequestsNothing() throws IOException {
    assertThat(column(out.resolve("trips.csv"), "on_time")).containsOnly(1);
    assertThat(column(out.resolve("trip-001.csv"), "gear")).startsWith(1).contains(4);
    for (String trace : List.of("trip-002.csv", "coasting.csv")) {
      assertThat(column(out.resolve(trace), "engine_speed_radps")).as(trace).contains(0);
    }
    assertThat(column(out.resolve("trip-001.csv"), "coast_request")).containsOnly(0);
    assertThat(printed)
        .containsPattern("than coasting.* and .*than cruise")
        .containsPattern("(?m)^trip 2( +\\d+){4} +[1-9]\\d*$")
        .containsPattern("(?m)^cruise +\\d+ +0 +\\d+ +0 +0$");
  }

  @Test
  void runAndMemoryTellWhatWasLearnedOfTheDriveline() {
    String remembered = Cli.run("memory", memory).assertDone().out();

    assertThat(List.of(printed, remembered))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        SECOND_GEAR,
                        "rpm in gear",
                        "idling in neutral: 0.1",
                        "requests refused: none")
                    .containsPattern("a restart 0\\.\\d+ g"));
    assertThat(printed).as("only run knows that there is a higher gear").contains("(guessed)");
    assertThat(remembered).containsPattern("left to the gearbox: .* hold\\R +idling: ");
  }

  @Test
  void theReportShowsTheGearsTheRollingPhasesAndTheEngine() {
    assertThat(out.resolve("report.html"))
        .content()
        .contains("id=\"gear\"", "Engine speed (rpm)", "\"kind\":\"ENGINE_STOPPED\"")
        .contains("id=\"engine-map\"", "engine stopped (%)", SECOND_GEAR);
  }

  @Test
  void memoryNamesTheRequestsThatWereIgnored(@TempDir Path ignoring) throws IOException {
    RoadMemory driven = Inventory.of(memory, Assertions::fail).get(0).memory();
    Trip first = driven.load(Assertions::fail).trips().get(0).trip();
    List<Sample> asking = first.samples().stream().map(GearedRunTest::askingInVain).toList();
    new RoadMemory(ignoring, driven.road()).store(new Trip(first.summary(), asking), 1, 1);

    assertThat(Cli.run("memory", ignoring).assertDone().out())
        .contains("gears: not learned", "no restart was seen")
        .containsPattern("requests refused: gear .* and neutral")
        .contains("left to the gearbox: 0 % of the time, too little");
  }

  private static Sample askingInVain(Sample at) {
    return new Sample(
        at.time(),
        at.position(),
        at.speed(),
        at.wheelForce(),
        at.command(),
        at.trafficDelay(),
        at.fuelRate(),
        at.batteryPower(),
        at.stopLineDistance(),
        at.speedLimit(),
        at.overridden(),
        at.gear(),
        at.engineSpeed(),
        1,
        1,
        at.pedal());
  }
}
