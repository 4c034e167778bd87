package ecodrive.internal.sumo.study;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.master.setup.Models;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.sumo.TestRoad;
import ecodrive.internal.sumo.drive.Controllers;
import ecodrive.internal.sumo.drive.DayResult;
import ecodrive.internal.sumo.drive.Habits;
import ecodrive.internal.sumo.drive.SumoTrip;
import ecodrive.internal.sumo.drive.SumoTrip.Moment;
import ecodrive.internal.sumo.road.Fleet;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.road.Selection;
import ecodrive.internal.sumo.road.Survey;
import ecodrive.internal.sumo.sense.Surroundings;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.XmlFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small scenarios that each stand for a kind of fault, with the real controller. */
class CasesIT {
  private static final String EGO = "ego";

  @TempDir Path folder;

  private final List<DayResult> bySumo = new ArrayList<>();
  private final List<Controllers.Result> days = new ArrayList<>();

  /** SUMO writes beside the configuration, so that is a copy. Gives the first car's deadline. */
  private double drive(String name, Selection selection, int trips) throws IOException {
    for (String file : List.of("s.sumocfg", "n.net.xml", "r.rou.xml", "a.add.xml")) {
      Files.copy(Path.of("src/test/resources/cases", name, file), folder.resolve(file));
    }
    Fleet fleet =
        Survey.of(new Scenario(TestRoad.sumo(), folder.resolve("s.sumocfg")), selection, 1);
    Models models = new Models(true);
    Component controller = models.openController();
    Settings defaults = Settings.of(controller, models.openPlant());
    List<Entrant> entrants = Equipment.fit(fleet, defaults, UnaryOperator.identity(), folder);
    Study untimed = new Study(fleet, entrants, controller, 0, trips);
    IntStream.rangeClosed(1, trips).forEach(seed -> bySumo.add(untimed.bySumo(seed, Habits.OWN)));
    Study study = untimed.matching(bySumo);
    for (int seed = 1; seed <= trips; seed++) {
      days.add(
          study.byController(
              seed, bySumo.get(seed - 1), Study.Manner.asSet(true, false), sample -> {}));
      assertThat(days.get(seed - 1).day().trips().values())
          .isNotEmpty()
          .allSatisfy(CasesIT::assertLawful);
    }
    return study.first().deadline();
  }

  private static void assertLawful(SumoTrip trip) {
    assertThat(trip.failure()).isEmpty();
    assertThat(trip.collisions()).isEmpty();
    assertThat(trip.measures().conduct().redLights()).as("red lights").isZero();
    assertThat(trip.measures().conduct().speeding()).as("speeding").isZero();
  }

  private SumoTrip ego(int day) {
    return days.get(day - 1).day().trips().get(EGO);
  }

  /** An attribute of each such element in one of SUMO's outputs. */
  private List<Double> output(String driver, String file, String element, String attribute) {
    XmlFile xml =
        new XmlFile(TextFile.read(folder.resolve(Scenario.outputPrefix(driver) + file), 1));
    List<Double> values = new ArrayList<>();
    while (xml.nextElement()) {
      if (xml.name().equals(element)) {
        values.add(Double.valueOf(xml.attribute(attribute.toLowerCase(Locale.ROOT))));
      }
    }
    return values;
  }

  @Test
  void aFleetAtANemaSignalNeitherCollidesNorRunsItsShortYellow() throws IOException {
    drive("nema", new Selection(List.of("e0e1.10"), 0.4), 2);

    assertThat(days).allMatch(day -> day.day().trips().size() > 20);
  }

  @Test
  void anActuatedGreenIsPassedByItsEarliestEnd() throws IOException {
    double deadline = drive("actuated-green", Selection.of(EGO), 3);

    assertThat(List.of(ego(1), ego(2), ego(3))).allMatch(trip -> trip.measures().onTime(deadline));
  }

  @Test
  void theCarLeavesAQueueNearTheGapThatIsSet() throws IOException {
    drive("leave-queue", Selection.of(EGO), 2);

    for (int day = 1; day <= 2; day++) {
      List<Moment> log = ego(day).log();
      int underWay =
          IntStream.range(0, log.size())
              .filter(i -> log.get(i).time() > 50 && log.get(i).speed() > 11)
              .findFirst()
              .orElseThrow();
      assertThat(days.get(day - 1).first().orElseThrow().inputs().get(underWay).leadGap())
          .isLessThan(23);
    }
  }

  @Test
  void aSignalPassesNineTenthsAsManyEquippedCars() throws IOException {
    drive("queue-discharge", new Selection(List.of(), 1), 1);

    List<Double> usual = output("sumo", "loop.xml", "interval", "nVehContrib");
    List<Double> equipped = output("controller", "loop.xml", "interval", "nVehContrib");
    for (int green = 1; green <= 3; green++) {
      assertThat(equipped.get(green)).isGreaterThanOrEqualTo(0.9 * usual.get(green));
    }
  }

  @Test
  void aBicycleBesideTheCarsPathIsPassed() throws IOException {
    double deadline = drive("sublane-bicycle", Selection.of(EGO), 1);

    assertThat(ego(1).measures().time()).isLessThan(90).isLessThanOrEqualTo(deadline);
  }

  @Test
  void aBusDwellsAtItsStopDuringTheRed() throws IOException {
    drive("stop-at-signal", Selection.of(EGO), 2);

    // The red ends at 80 s, and a dwell of 30 s after it would take until 135 s.
    assertThat(List.of(ego(1), ego(2))).allMatch(trip -> trip.measures().time() < 115);
  }

  @Test
  void aBusTakesItsPassengerAndKeepsItsTimetable() throws IOException {
    drive("bus-passengers", Selection.of(EGO), 2);

    assertThat(output("controller", "stops.xml", "stopinfo", "ended")).containsExactly(70.0, 140.0);
    assertThat(output("controller", "stops.xml", "stopinfo", "loadedPersons"))
        .containsExactly(1.0, 0.0);
    assertThat(output("controller", "stops.xml", "stopinfo", "unloadedPersons"))
        .containsExactly(0.0, 1.0);
  }

  @ParameterizedTest
  @CsvSource({"class-limit, 16.67", "speed-sign, 8.33"})
  void aLimitForTheClassOrOnAVariableSignIsKept(String name, double limit) throws IOException {
    drive(name, Selection.of(EGO), 1);

    List<Surroundings> inputs = days.get(0).first().orElseThrow().inputs();
    assertThat(
            IntStream.range(0, inputs.size())
                .filter(i -> Math.abs(inputs.get(i).speedLimit() - limit) < 0.01))
        .hasSizeGreaterThan(20)
        .allMatch(i -> ego(1).log().get(i + 1).speed() <= limit + 0.01);
  }
}
