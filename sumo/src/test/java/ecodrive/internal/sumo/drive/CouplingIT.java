package ecodrive.internal.sumo.drive;

import static ecodrive.internal.sumo.TestRoad.survey;
import static ecodrive.internal.sumo.drive.Drives.drive;
import static ecodrive.internal.sumo.drive.Drives.driveSafely;
import static ecodrive.internal.sumo.drive.Drives.standing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.sumo.TestRoad;
import ecodrive.internal.sumo.drive.SumoTrip.Moment;
import ecodrive.internal.sumo.road.Fleet;
import ecodrive.internal.sumo.sense.Surroundings;
import ecodrive.internal.testing.SumoNetwork;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CouplingIT {
  private static final String EGO = "<trip id='ego' depart='2' from='in' to='out' departPos='10'/>";

  /** Its rear bumper is 185 m ahead of ego's front. */
  private static final String OBSTACLE =
      """
      <trip id="van" depart="0" from="in" to="out" departPos="200">
        <stop lane="in_0" endPos="200" duration="60"/>
      </trip>
      """;

  private static TestRoad road;

  @BeforeAll
  static void buildRoad(@TempDir Path folder) throws Exception {
    road = TestRoad.straight(folder, "priority", 14);
  }

  @AfterEach
  void leavesNoProcess() {
    SumoNetwork.assertNoSumoIsLeft();
  }

  @ParameterizedTest
  @CsvSource({"1, false, 1e-6", "0.2, false, 1e-6", "1, true, 0.3"})
  void sumosCarStaysWhereThePlantIs(double step, boolean ballistic, double tolerance)
      throws Exception {
    String options =
        "<step-length value='%s'/> <step-method.ballistic value='%s'/>".formatted(step, ballistic);

    Drives.Driven trip = driveSafely(survey(road.scenario(EGO, "", options)), 1);

    List<Sample> samples = trip.trace().samples();
    int samplesInStep = step > 0.5 ? 2 : 1;
    List<Moment> log = trip.sumo().log();
    assertThat(log.get(log.size() - 1).position()).isCloseTo(588, within(1.0));
    for (int i = 0; i < log.size(); i++) {
      Sample plant = samples.get(i * samplesInStep);
      assertThat(log.get(i).position()).isCloseTo(plant.position(), within(tolerance));
      assertThat(log.get(i).speed()).isCloseTo(plant.speed(), within(1.3 * step));
    }
  }

  @Test
  void theGapIsBumperToBumperAndOnlyABlindDriverCollides() throws Exception {
    Fleet fleet = survey(road.scenario(OBSTACLE + EGO));

    Surroundings first = driveSafely(fleet, 1).inputs().get(0);

    assertThat(first).isEqualTo(new Surroundings(185, 0, 0, Surroundings.NOTHING, 14, List.of()));
    assertThat(drive(fleet, 1, true).sumo().measures().collisions()).isPositive();
  }

  @Test
  void aLeaderThatBrakesIsNotShownFasterThanItIs() throws Exception {
    String van =
        """
        <vType id="steady" sigma="0" speedDev="0"/>
        <trip id="van" type="steady" depart="0" from="in" to="out" departPos="60" departSpeed="14">
          <stop lane="in_0" endPos="200" duration="10"/>
        </trip>
        """;

    Drives.Driven trip = driveSafely(survey(road.scenario(van + EGO)), 1);

    double[] restingPlaces =
        IntStream.range(0, trip.inputs().size())
            .filter(i -> trip.inputs().get(i).leadBraking() > 4)
            .mapToDouble(
                i -> {
                  Surroundings seen = trip.inputs().get(i);
                  double braking = seen.leadSpeed() * seen.leadSpeed() / (2 * 4.5);
                  return trip.sumo().log().get(i).position() + seen.leadGap() + braking;
                })
            .toArray();
    assertThat(restingPlaces).hasSizeGreaterThan(1);
    assertThat(Arrays.stream(restingPlaces)).allMatch(place -> Math.abs(place - 185) < 0.7);
  }

  @Test
  void sumosDriverGoesFromRestToRestWithinTheLimitAndTheCarsForces() throws Exception {
    String speeder =
        """
        <vType id="keen" speedFactor="1.3" accel="5"/>
        <trip id="ego" type="keen" depart="0" from="in" to="out" departSpeed="14" departPos="10"/>
        """;
    Fleet fleet = survey(road.scenario(speeder));

    SumoTrip trip = Drives.bySumo(fleet);

    List<Moment> log = trip.log();
    for (int i = 1; i < log.size(); i++) {
      assertThat(log.get(i).speed()).isLessThanOrEqualTo(14);
      assertThat(log.get(i).speed() - log.get(i - 1).speed()).isBetween(-3.12, 2.17);
    }
    assertThat(log.get(log.size() - 1).speed()).isLessThan(0.05);
    assertThat(log.get(log.size() - 1).position()).isCloseTo(588, within(1.0));
  }

  @Test
  void sumosFuelIsCloseToThePlantsWhoseModelWasFittedToIt() throws Exception {
    Drives.Driven trip = driveSafely(survey(road.scenario(EGO)), 1);

    assertThat(trip.sumo().measures().fuel() / trip.trace().last().fuelUsed()).isBetween(0.8, 1.25);
  }

  @Test
  void bothDriversKeepAStopThatOutlastsTheTeleportTime() throws Exception {
    String vehicle =
        """
        <trip id="ego" depart="0" from="in" to="out" departPos="10">
          <stop lane="in_0" endPos="110" duration="60"/>
        </trip>
        """;
    Fleet fleet = survey(road.scenario(vehicle, "", "<time-to-teleport value='20'/>"));

    SumoTrip bySumo = Drives.bySumo(fleet);

    assertThat(standing(bySumo, 99, 101)).hasSizeBetween(59, 62);
    assertThat(standing(driveSafely(fleet, 1).sumo(), 99, 101)).hasSizeBetween(59, 62);
  }

  @Test
  void aTeleportOfTheControlledCarVoidsTheTrip() throws Exception {
    Fleet fleet = survey(road.scenario(EGO));
    road.scenario(OBSTACLE + EGO, "", "<time-to-teleport value='10'/>");

    SumoTrip trip = drive(fleet, 7, false).sumo();

    assertThat(trip.measures().arrived()).isFalse();
    assertThat(trip.failure().orElseThrow())
        .contains("seed 7", "'ego'", "waiting for 'van' ahead of it", "time-to-teleport");
  }

  @Test
  void theMeterShowsSumosFuelAndNotThePlants() throws Exception {
    Drives.Driven trip =
        driveSafely(survey(road.scenario(EGO, "", "<step-length value='0.5'/>")), 1);

    assertThat(trip.driver().get("meteredFuel"))
        .isCloseTo(trip.sumo().measures().fuel(), within(1e-9));
  }
}
