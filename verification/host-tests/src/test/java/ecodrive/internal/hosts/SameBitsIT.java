package ecodrive.internal.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.fmu.ControllerModel;
import ecodrive.internal.hosts.Transcript.Noted;
import ecodrive.internal.hosts.probe.Experiments;
import ecodrive.internal.hosts.probe.Probe;
import ecodrive.internal.plant.PlantModel;
import ecodrive.internal.testing.Mutations;
import ecodrive.internal.testing.RouteSamples;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The guard against the compiler: each build repeats what the JVM has done, and must give every
 * output of every step bit for bit, and the same message for every refusal.
 */
class SameBitsIT {
  private static final int FUZZ_ROUNDS = Command.SOAK ? 1000 : 25;
  private static final double STEP = 0.5;
  private static final String MEMORY = "Gedächtnis";
  private static final String ROAD =
      "distance_m,elevation_m,speed_limit_mps\n0,0,20\n200,8,20\n400,0,12\n700,-9,12\n";

  private static final Map<String, Transcript> TRANSCRIPTS = new HashMap<>();

  static Transcript experiments() {
    Transcript transcript = new Transcript();
    for (String name : Experiments.NAMES) {
      try (Noted probe = transcript.instantiate(Probe::new)) {
        assertThat(probe.set("task", name).initialize()).isTrue();
        probe.stepAndExpectItsMessage();
      }
    }
    return transcript;
  }

  @ParameterizedTest
  @EnumSource
  void theOperatorsAndTheClassLibrary(Host host) {
    experiments().replayOn(host.command("replay"));
  }

  @ParameterizedTest
  @EnumSource(names = {"LINUX", "SANITIZED", "WINE"})
  void wholeTripsInEveryModeWithAndWithoutMaps(Host host) {
    TRANSCRIPTS.computeIfAbsent("trips", unused -> trips()).replayOn(host.command("replay"));
  }

  @ParameterizedTest
  @EnumSource(names = {"LINUX", "SANITIZED", "WINE"})
  void damagedRoutesAndMaps(Host host) {
    TRANSCRIPTS.computeIfAbsent("fuzz", unused -> fuzz()).replayOn(host.command("replay"));
  }

  @ParameterizedTest
  @EnumSource(names = {"LINUX", "WINE"})
  void aMemoryOfTheJvmGoesOnInTheFmuAndBack(Host host) throws IOException {
    Transcript first = new Transcript();
    trip(first, Mode.PLANNED, "", MEMORY);
    Transcript second = withMemoryOf(first.folder());
    trip(second, Mode.PLANNED, "", MEMORY);
    Path written = second.replayOn(host.command("replay"));

    assertThat(trip(withMemoryOf(written), Mode.PLANNED, "", MEMORY))
        .isEqualTo(trip(second, Mode.PLANNED, "", MEMORY))
        .extracting(TripResult::trip)
        .isEqualTo(3);
  }

  @ParameterizedTest
  @EnumSource(names = {"LINUX", "WINE"})
  void aStateOfTheJvmGoesOnInTheFmuAndBack(Host host) throws IOException {
    Transcript begun = new Transcript();
    Transcript continued = new Transcript();
    TripResult expected;
    try (Pair first = new Pair(begun);
        Pair second = new Pair(continued)) {
      first.controller.set("route.length", 600).set("trip.deadline", 70);
      first.controller.set("memory.directory", "");
      first.start().drive(30);
      second.plant.restore(first.plant.save("plant"));
      second.controller.restore(first.controller.save("controller"));
      second.drive(30);
      second.plant.save("plant");
      second.controller.save("controller");
      expected = second.arrive();
    }
    Path written = continued.replayOn(host.command("replay"));

    try (Pair third = new Pair(new Transcript())) {
      third.plant.restore(Files.readAllBytes(written.resolve("plant")));
      third.controller.restore(Files.readAllBytes(written.resolve("controller")));
      assertThat(third.arrive()).isEqualTo(expected);
    }
  }

  private static Transcript withMemoryOf(Path folder) throws IOException {
    Transcript transcript = new Transcript();
    try (Stream<Path> files = Files.walk(folder.resolve(MEMORY))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        transcript.file(folder.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    return transcript;
  }

  private static Transcript trips() {
    Transcript transcript = new Transcript();
    for (String map : List.of("", "fuel_rate_gps", "battery_power_w")) {
      String file = map.isEmpty() ? "" : transcript.file(map + ".csv", bytes(map(map)));
      for (Mode mode : Mode.values()) {
        trip(transcript, mode, file, MEMORY + map);
      }
    }
    return transcript;
  }

  private static TripResult trip(Transcript transcript, Mode mode, String map, String memory) {
    try (Pair pair = new Pair(transcript)) {
      for (Noted each : List.of(pair.plant, pair.controller)) {
        each.set("route.file", transcript.file("Straße.csv", bytes(ROAD)));
        if (each.has("powertrain.file")) {
          each.set("powertrain.file", map);
        }
      }
      pair.controller.set("controller.mode", mode.name().toLowerCase(Locale.ROOT));
      pair.controller.set("trip.deadline", 85).set("memory.directory", memory);
      return pair.start().arrive();
    }
  }

  /** An engine that idles and has a cut-off, or a motor that regenerates. */
  private static String map(String column) {
    StringBuilder table = new StringBuilder("speed_mps,wheel_force_n," + column + "\n");
    for (int speed = 0; speed <= 40; speed += 10) {
      for (int force = -1500; force <= 4000; force += 500) {
        double power = speed * force + 2e-4 * force * force;
        double fuel = force < 0 && speed > 0 ? 0 : 0.2 + 0.004 * speed + 7e-5 * power;
        double battery = 300 + power * (power > 0 ? 1.1 : 0.8);
        table.append(
            speed + "," + force + "," + (column.startsWith("fuel") ? fuel : battery) + "\n");
      }
    }
    return table.toString();
  }

  private static Transcript fuzz() {
    Transcript transcript = new Transcript();
    Random random = new Random(6);
    Set<Boolean> outcomes = new HashSet<>();
    int count = 0;
    for (String sample : RouteSamples.all()) {
      for (int round = 0; round < FUZZ_ROUNDS; round++) {
        byte[] content = round == 0 ? bytes(sample) : Mutations.ofText(sample, random);
        outcomes.add(readRoute(transcript, transcript.file("road-" + count++, content)));
      }
    }
    for (String charset : List.of("UTF-16", "UTF-16LE", "X-UTF-32LE-BOM", "windows-1252")) {
      byte[] content = "Strecke (km);Höhe (m)\n0;0\n0,5;9\n".getBytes(Charset.forName(charset));
      readRoute(transcript, transcript.file(charset, content));
    }
    for (int round = 0; round < FUZZ_ROUNDS; round++) {
      String file = transcript.file("map-" + round, Mutations.ofText(map("fuel_rate_gps"), random));
      try (Noted plant = transcript.instantiate(PlantModel::new)) {
        if (plant.set("powertrain.file", file).set("tractionForce", 2000).initialize()) {
          plant.step(20);
        }
      }
    }
    assertThat(outcomes).as("some routes read, and some are refused").hasSize(2);
    return transcript;
  }

  /** The plant's state holds a digest of all the slopes. The controller reads the rules too. */
  private static boolean readRoute(Transcript transcript, String file) {
    try (Pair pair = new Pair(transcript)) {
      if (!pair.plant.set("route.file", file).initialize()) {
        return false;
      }
      pair.plant.restore(pair.plant.save("plant"));
      pair.controller.set("route.file", file).set("memory.directory", "");
      if (pair.controller.set("controller.mode", "cruise").initialize()) {
        // A damaged limit can rule the deadline out, which shows once the start is known.
        if (pair.tryStep()) {
          pair.drive(1);
        } else {
          assertThat(pair.controller.lastFailure())
              .containsPattern("trip.deadline .* cannot be met");
        }
      }
      return true;
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** The closed loop, connected by equal names. */
  private record Pair(Noted plant, Noted controller) implements AutoCloseable {
    Pair(Transcript transcript) {
      this(transcript.instantiate(PlantModel::new), transcript.instantiate(ControllerModel::new));
    }

    Pair start() {
      assertThat(plant.initialize() && controller.initialize()).isTrue();
      return this;
    }

    void drive(int steps) {
      for (int i = 0; i < steps; i++) {
        assertThat(tryStep()).as(controller::lastFailure).isTrue();
      }
    }

    /** Returns false if the controller refuses. */
    boolean tryStep() {
      controller.takeInputsFrom(plant);
      if (!controller.step(STEP)) {
        return false;
      }
      plant.takeInputsFrom(controller);
      assertThat(plant.step(STEP)).isTrue();
      return true;
    }

    TripResult arrive() {
      int steps = 0;
      for (; !controller.bool("arrived"); steps++) {
        assertThat(steps * STEP).isLessThan(200);
        drive(1);
      }
      return new TripResult(controller.integer("trip"), steps * STEP, plant.real("fuelUsed"));
    }

    @Override
    public void close() {
      controller.close();
      plant.close();
    }
  }
}
