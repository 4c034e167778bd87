package ecodrive.internal.sumo.traci;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.sumo.Corridor;
import ecodrive.internal.sumo.TestRoad;
import ecodrive.internal.testing.Prerequisites;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Our client and SUMO's own Python client give the same orders and ask the same questions. */
class PythonReferenceIT {
  private static final String CAR = "probe";
  private static final LaneId FIRST = new LaneId("schoolStreet", 0);

  private final List<String> lines = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void bothClientsSeeTheSameSimulation() throws Exception {
    SumoInstallation installation = TestRoad.sumo();
    Path configuration = Corridor.unpack(folder);
    List<String> expected = askPython(installation, configuration);

    List<String> options = List.of("--xml-validation=never");
    try (Sumo sumo = Sumo.start(installation, configuration, options, Duration.ofMinutes(1))) {
      Traci traci = sumo.traci();
      driveProbe(traci);
      askAboutProbe(traci);
      askAboutNetwork(traci);
    }

    assertThat(lines).hasSizeGreaterThan(15).isEqualTo(expected);
  }

  private List<String> askPython(SumoInstallation sumo, Path configuration) throws Exception {
    Path tools = sumo.home().orElse(folder).resolve("tools");
    Prerequisites.require(Files.isDirectory(tools.resolve("traci")), "SUMO's Python client");
    Path answers = folder.resolve("answers.txt");
    Path log = folder.resolve("python.log");
    Path script = Prerequisites.projectRoot().resolve("sumo/src/test/python/traci_reference.py");
    Stream<Path> command =
        Stream.of(Prerequisites.tool("python3"), script, sumo.program(), configuration, answers);
    ProcessBuilder builder = new ProcessBuilder(command.map(Path::toString).toList());
    builder.environment().put("PYTHONPATH", tools.toString());
    Process python = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(python.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(python.exitValue()).as(Files.readString(log)).isZero();
    } finally {
      python.descendants().forEach(ProcessHandle::destroyForcibly);
      python.destroyForcibly();
    }
    return Files.readAllLines(answers);
  }

  private static void driveProbe(Traci traci) {
    for (int step = 0; step < 160; step++) {
      if (step == 120) {
        // A name this long needs the long form of a command's size.
        String route = "r".repeat(300);
        traci.send(Simulation.addRoute(route, List.of("schoolStreet", "highStreet", "millStreet")));
        traci.send(VehicleOrders.add(CAR, route, "commuterCar", FIRST, 20));
        traci.send(VehicleOrders.set(CAR, VehicleOrders.Property.ACCELERATION, 1.5));
      }
      traci.step();
    }
  }

  private void askAboutProbe(Traci traci) {
    print(traci.ask(Simulation.time()), traci.ask(Simulation.vehicles()).size());
    print(traci.ask(Vehicles.speed(CAR)), traci.ask(Vehicles.odometer(CAR)));
    print(traci.ask(Vehicles.lane(CAR)).orElseThrow(), traci.ask(Vehicles.lanePosition(CAR)));
    print(traci.ask(Vehicles.edges(CAR)).toArray());
    print(traci.ask(Vehicles.fuelRate(CAR)), traci.ask(Vehicles.allowedSpeed(CAR)));
    print(traci.ask(Vehicles.distanceTo(CAR, FIRST, 500)));
    Vehicles.Leader leader = traci.ask(Vehicles.leader(CAR, 1000)).orElseThrow();
    print(leader.id(), leader.distance());
    traci
        .ask(Vehicles.signalsAhead(CAR))
        .forEach(signal -> print(signal.id(), signal.link(), signal.distance(), signal.state()));
    print(traci.ask(Vehicles.lateralPosition(CAR)));
  }

  private void askAboutNetwork(Traci traci) {
    traci
        .ask(Lanes.links(FIRST))
        .forEach(link -> print(link.to(), link.via().orElseThrow(), link.state()));

    Point point = traci.ask(Lanes.point(FIRST, 333));
    print(point.x(), point.y(), point.z());
    print(traci.ask(Signals.state("school")), traci.ask(Signals.nextSwitch("school")));
    Signals.Program program = traci.ask(Signals.programs("school")).get(0);
    print(program.id(), traci.ask(Signals.phase("school")));
    program.phases().forEach(phase -> print(phase.state(), phase.shortest()));
  }

  private void print(Object... values) {
    lines.add(
        Stream.of(values)
            .map(
                value -> String.format(Locale.ROOT, value instanceof Double ? "%.6f" : "%s", value))
            .collect(Collectors.joining(" ")));
  }
}
