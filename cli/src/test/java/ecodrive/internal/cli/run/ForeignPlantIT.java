package ecodrive.internal.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ecodrive.internal.cli.Cli;
import ecodrive.internal.master.fmi.FmuComponent;
import ecodrive.internal.master.fmi.Platform;
import ecodrive.internal.master.plant.MappedPlant;
import ecodrive.internal.master.setup.Models;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.master.trip.ClosedLoop;
import ecodrive.internal.master.trip.LoopFault;
import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.master.trip.Trace;
import ecodrive.internal.testing.Execution;
import ecodrive.internal.testing.Fixtures;
import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plants with the habits of other tools' FMUs, which mock_car.c takes on by its parameters. */
class ForeignPlantIT {
  private static final List<String> ALL_BUT_DRIVE =
      List.of(
          "brakeForce = -F_brake",
          "grade = inclination",
          "speed = v",
          "position = x",
          "fuelRate = fuelFlow * 1000");
  private static final String DRIVE = "tractionForce = F_drive";

  @TempDir static Path build;
  private static Path road;
  private static Path fmu;
  private static Path fmuWithStep;

  /** With the true wheel force measured, and steps of 10 ms. */
  private static Trace reference;

  @TempDir Path out;

  @BeforeAll
  static void buildTheCar() throws Exception {
    boolean linux = Platform.current().filter(p -> p.folder().equals("linux64")).isPresent();
    Prerequisites.require(linux, "Linux on x86-64");
    Path compiler = Prerequisites.tool("cc", "gcc");
    Path source = Path.of(ForeignPlantIT.class.getResource("mock_car.c").toURI());
    Execution.of(
            Execution.command(
                build, compiler, "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", source, "-lm"))
        .assertDone();
    String description = Files.readString(source.resolveSibling("mock_car.xml"));
    fmu = pack("MockCar.fmu", description);
    fmuWithStep =
        pack("Stepped.fmu", description.replace("Experiment/", "Experiment stepSize='0.005'/"));
    // The stops are on a climb and on a descent.
    road =
        Files.writeString(
            build.resolve("road.csv"),
            "distance_m,elevation_m,stop_s\n"
                + "0,0,0\n100,0,0\n300,10,8\n400,15,0\n600,5,8\n700,0,0\n800,0,0\n");
    reference = drive(fmuWithStep, List.of(DRIVE, "wheelForce = F_net"));
  }

  @Test
  void aPlantWithNoLagAndNoWheelForceIsDrivenAsCalmlyAsOneThatGivesIt() {
    assertLikeTheReference(drive(fmu, List.of(DRIVE)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lag=0", "lag=0.3"})
  void aPlantWhoseBrakeIsASignedForceStandsUphillAndDownhill(String lag) {
    Trace trace = drive(fmu, List.of(DRIVE), "signedBrake=1", lag);

    assertLikeTheReference(trace);
    assertThat(trace.samples()).allMatch(sample -> sample.speed() > -0.1);
    for (double stop : List.of(300.0, 600.0)) {
      assertThat(trace.samples())
          .filteredOn(each -> Math.abs(each.position() - stop) < 3 && Math.abs(each.speed()) < 0.1)
          .as("standing at %s m", stop)
          .hasSizeGreaterThanOrEqualTo(14);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lag=0.2", "fixedStep=0.005"})
  void aPlantIsSteppedAtItsOwnStep(String habit) {
    assertLikeTheReference(drive(fmuWithStep, List.of(DRIVE), habit));
  }

  @Test
  void orAtTheOneThatIsGiven() {
    Cli result = run("--set=lag=0.2", "--plant-step=0.02", "--mode=cruise");

    assertThat(result.assertDone().out()).contains("stepped every 0.02 s", "Trip 1 took");
  }

  @Test
  void oneSignalFeedsFourWheelsAndVoltsAndAmpsGiveThePower() {
    List<String> lines = new ArrayList<>(List.of("batteryPower = battery.v * battery.i"));
    IntStream.rangeClosed(1, 4)
        .forEach(wheel -> lines.add("wheel[" + wheel + "].tau = tractionForce * 0.3 / 4"));

    Trace trace = drive(fmuWithStep, lines);

    assertLikeTheReference(trace);
    double drawn =
        trace.samples().stream()
            .mapToDouble(each -> 0.5 * (300 + 1.15 * each.tractionForce() * each.speed()))
            .sum();
    assertThat(trace.last().used().battery()).isCloseTo(drawn, withinPercentage(8));
  }

  @Test
  void aPowerFollowsTheSpeedWithinASample() {
    assertLikeTheReference(drive(fmu, List.of("P_motor = tractionForce * max(speed, 1)")));
  }

  /** The mapping makes the mock's forces from the outputs, as a plant of each kind would. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "4500 * acceleratorPedal ^ 1.5 - 9000 * brakePedal ^ 2",
        "1325 * (targetAcceleration + 9.81 * (0.01 + sin(grade))) + 0.38 * speed ^ 2",
        "1325 * (targetSpeed - speed + 9.81 * (0.01 + sin(grade))) + 0.38 * speed ^ 2"
      })
  void aPlantIsDrivenByTheCommandThatItsMappingUses(String force) {
    List<String> lines =
        List.of(
            "F_drive = max(0, " + force + ")",
            "F_brake = max(0, -(" + force + "))",
            "wheelForce = F_net");

    assertLikeTheReference(drive(fmuWithStep, lines, "lag=0.3"));
  }

  @Test
  void anInputIsSetInInitialisationMode() {
    assertLikeTheReference(drive(fmu, List.of(DRIVE), "ignition=1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --set=ignition=0                | never moved       | an ignition
          --map=tractionForce=-F_drive    | went backwards    | signs of the drive
          --map=speed=-v                  | went backwards    | opposite signs
          --set=lag=0.2                   | diverged          | --plant-step
          --set=fixedStep=0.005           | while its speed   | --plant-step
          --set=vehicle.forceTimeConstant=3 | chattered       | vehicle.forceTimeConstant
          """)
  void aLoopThatDidNotWorkGetsItsCauseAndNoSaving(String option, String what, String cause)
      throws IOException {
    Cli result = run(option, "--set=limits.minForce=-6000", "--set=limits.maxForce=2500");

    assertThat(result.status()).as(result.err()).isEqualTo(1);
    for (String told : List.of(result.out(), Files.readString(out.resolve("report.html")))) {
      assertThat(told)
          .contains("No saving can be given", what, cause)
          .doesNotContain("Trip 1 took");
    }
    assertThat(Fixtures.last(out.resolve("trips.csv"), "saving_percent")).isNaN();
  }

  @Test
  void aPlantThatRunsAwayWithinASampleIsRefusedInAFewDigits() {
    run("--set=lag=0.004", "--plant-step=0.01")
        .assertRefused("MockCar.fmu: diverged: its speed is ", "--plant-step than 0.01 s");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--plant-step=0", "--plant-step=2", "--plant-timeout=soon"})
  void aStepOrATimeoutThatCannotBeIsRefused(String option) {
    run(option).assertRefused(option.split("=", 2)[0]);
  }

  private static void assertLikeTheReference(Trace trace) {
    assertThat(LoopFault.of(trace)).isEmpty();
    assertThat(trace.arrived()).isTrue();
    Sample last = trace.last();
    assertThat(last.time()).isCloseTo(reference.last().time(), withinPercentage(3));
    assertThat(last.fuelUsed()).isCloseTo(reference.last().fuelUsed(), withinPercentage(8));
  }

  /** One trip and no baselines, each of which would start the plant again. */
  private static Trace drive(Path file, List<String> lines, String... assignments) {
    Component controller = new Models(true).openController();
    boolean brakes = lines.stream().anyMatch(line -> line.contains("F_brake"));
    List<String> mapping =
        Stream.concat(ALL_BUT_DRIVE.stream().skip(brakes ? 1 : 0), lines.stream()).toList();
    try (Component foreign = FmuComponent.foreign(file, 60, warning -> {})) {
      MappedPlant plant = MappedPlant.of(foreign, controller, null, mapping);
      Settings settings =
          Settings.of(controller, plant)
              .with(Settings.ROUTE_FILE, road.toString())
              .with(Settings.DEADLINE, "130")
              .asBaseline();
      for (String assignment : assignments) {
        settings = settings.withAssignment(assignment);
      }
      settings = plant.prepare(settings, OptionalDouble.empty());
      try (Slave driver = controller.start(settings.controller().values());
          Slave vehicle = plant.start(settings.plant().values())) {
        return new ClosedLoop(driver, vehicle, 0.5).drive(300, sample -> {});
      }
    }
  }

  private Cli run(String... options) {
    Stream<String> start =
        Stream.of(
            "run",
            "--direct",
            "--trips=1",
            "--deadline=130",
            "--route=" + road,
            "--plant=" + fmu,
            "--out=" + out);
    Stream<String> lines =
        Stream.concat(ALL_BUT_DRIVE.stream(), Stream.of(DRIVE)).map(line -> "--map=" + line);
    return Cli.run(Stream.of(start, lines, Stream.of(options)).flatMap(words -> words).toArray());
  }

  private static Path pack(String name, String description) throws IOException {
    byte[] binary = Files.readAllBytes(build.resolve("a.out"));
    return Fixtures.zip(
        build.resolve(name),
        Map.of("modelDescription.xml", description, "binaries/linux64/MockCar.so", binary));
  }
}
