package ecodrive.internal.cli.memory;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.value.Mode;
import ecodrive.internal.cli.Cli;
import ecodrive.internal.controller.memory.RoadKey;
import ecodrive.internal.controller.memory.RoadMemory;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.trip.EnergyUsed;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.controller.trip.TripSummary;
import ecodrive.internal.testing.Fixtures;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.vehicle.Vehicle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoryCommandTest {
  private static final double LENGTH = 1000;
  private static final double SPEED = 10;
  private static final double SINE = 0.03;

  @TempDir Path directory;

  @Test
  void itListsTheTripsAndTheBestOneThatWasOnTime() throws IOException {
    RoadMemory road = road("work");
    road.store(steadyClimb(90, 110, 0), 1, 1);
    road.store(steadyClimb(80, 110, 0), 1, 2);
    road.store(steadyClimb(60, 500, 0), 1, 3);
    road.store(steadyClimb(85, 110, 0), 1, 4);
    assertThat(Cli.run("memory", directory).assertDone().out())
        .startsWith("Road \"work\", 1 km: 4 trips; the next is trip 5")
        .containsPattern("2 +planned +80.0 +100.0 +110.0 +on time")
        .contains("trip 2, 80.0 g for the deadline of 110 s")
        .doesNotContain("Damaged");
  }

  @Test
  void itShowsTheLearnedRoadVehicleAndTraffic() throws IOException {
    road("work").store(steadyClimb(90, 95, 12), 1, 1);
    road("work").store(steadyClimb(90, 95, 12), 1, 2);
    assertThat(Cli.run("memory", directory).assertDone().out())
        .contains("not on time, in traffic", "none on time")
        .contains("30 m up, 0 m down", "3 to 3 %")
        .contains("mass 1325 kg (declared 1325)", "power limit 70 kW")
        .contains("usually costs 12 s");
  }

  @Test
  void itSaysWhatPartOfTheRoadHasBeenSeen() throws IOException {
    Trip whole = steadyClimb(90, 110, 0);
    List<Sample> part =
        whole.samples().stream().filter(sample -> sample.position() <= 400).toList();
    road("work").store(new Trip(whole.summary(), part), 1, 1);
    assertThat(Cli.run("memory", directory).assertDone().out())
        .contains("0 to 400 m; the rest is unknown", "12 m up");
  }

  @Test
  void itShowsThePowertrainThatRunLearnedFromTheMeter(@TempDir Path work) throws IOException {
    Path vehicle = Prerequisites.projectRoot().resolve("examples/vehicles/electric.vehicle");
    Path road = Fixtures.shortRoad(work.resolve("road.csv"));
    Path out = work.resolve("out");
    Cli.run(
            "run",
            "--direct",
            "--route",
            road,
            "--vehicle",
            vehicle,
            "--trips",
            1,
            "--memory",
            directory,
            "--out",
            out)
        .assertDone();

    assertThat(Cli.run("memory", directory).assertDone().out())
        .containsPattern("on time; \\d+\\.\\d Wh from the battery")
        .containsPattern("energy +auxiliary load: ")
        .containsPattern("regeneration: [6-9]\\d % of braking");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("as learned from the meter", "auxiliary load");
  }

  @Test
  void itNamesDamageAndShowsEveryRoadWithItsIdOnOneLine() throws IOException {
    RoadMemory road = road("a\n\033[2J%s");
    road.store(steadyClimb(90, 110, 0), 1, 1);
    road.store(steadyClimb(90, 110, 0), 1, 2);
    road("b").store(steadyClimb(90, 110, 0), 1, 3);
    Path file = road.folder().resolve("0000xx/trip-000002/samples.csv");
    Files.writeString(file, "time_s");
    assertThat(Cli.run("memory", directory).assertDone().out())
        .contains("Road \"a  [2J%s\", 1 km: 1 trip; the next is trip 3", "Road \"b\"")
        .containsOnlyOnce(file + ": was cut short or edited");
  }

  @Test
  void anEmptyFolderIsSaidToBeEmptyAndStaysSo() {
    assertThat(Cli.run("memory", directory).assertDone().out()).contains("holds no trip");
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void whatIsNoMemoryOrANewerOneIsRefused() throws IOException {
    Path manifest = Files.writeString(directory.resolve("manifest.csv"), "version,99\n");
    Cli.run("memory", directory.resolve("absent")).assertRefused("absent", "no such folder");
    Cli.run("memory", manifest).assertRefused("is a file");
    Cli.run("memory", directory).assertRefused("manifest.csv", "newer");
  }

  private RoadMemory road(String id) {
    return new RoadMemory(directory, RoadKey.of(id, LENGTH));
  }

  private static Trip steadyClimb(double fuel, double deadline, double delay) {
    Vehicle car = Vehicle.CAR;
    double force = car.roadLoad(SINE) + car.dragFactor() * SPEED * SPEED;
    int arrival = (int) (LENGTH / SPEED);
    List<Sample> samples =
        IntStream.rangeClosed(0, arrival)
            .mapToObj(t -> new Sample(t, t * SPEED, SPEED, force, force, delay * t / arrival))
            .toList();
    VehicleEstimate estimate = new VehicleEstimate(car.mass(), car.dragFactor(), 0.5, 0, 70_000);
    boolean onTime = arrival <= deadline;
    return new Trip(
        new TripSummary(
            Mode.PLANNED,
            car,
            estimate,
            0,
            0,
            deadline,
            arrival,
            onTime,
            delay > 0,
            new EnergyUsed(fuel, 0),
            List.of(),
            0),
        samples);
  }
}
