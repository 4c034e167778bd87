package ecodrive.internal.sumo.drive;

import static ecodrive.internal.sumo.TestRoad.survey;
import static ecodrive.internal.sumo.drive.Drives.bySumo;
import static ecodrive.internal.sumo.drive.Drives.drive;
import static ecodrive.internal.sumo.drive.Drives.driveSafely;
import static ecodrive.internal.sumo.drive.Drives.standing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.sumo.TestRoad;
import ecodrive.internal.sumo.drive.SumoTrip.Moment;
import ecodrive.internal.sumo.road.Fleet;
import ecodrive.internal.sumo.sense.SignalTiming;
import ecodrive.internal.sumo.sense.Surroundings;
import ecodrive.internal.testing.SumoNetwork;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CouplingIT {
  private static final String EGO =
      "<trip id='ego' depart='2' from='in' to='out' departPos='10' departSpeed='0'/>";

  /** Its rear bumper is 185 m ahead of ego's front. */
  private static final String OBSTACLE =
      """
      <trip id="van" depart="0" from="in" to="out" departPos="200">
        <stop lane="in_0" endPos="200" duration="60"/>
      </trip>
      """;

  private static TestRoad road;
  private static TestRoad signalled;

  @TempDir Path folder;

  @BeforeAll
  static void buildRoads(@TempDir Path plain, @TempDir Path other) throws Exception {
    road = TestRoad.straight(plain, "priority", 14);
    signalled = TestRoad.straight(other, "traffic_light", 20);
  }

  @AfterEach
  void leavesNoProcess() {
    SumoNetwork.assertNoSumoIsLeft();
  }

  private static String signal(int green) {
    return """
        <tlLogic id="middle" type="static" programID="test">
          <phase duration="%s" state="G"/>
          <phase duration="3" state="y"/>
          <phase duration="18" state="r"/>
        </tlLogic>
        """
        .formatted(green);
  }

  @Test
  void theCarKeepsItsEntrySpeedAndDrivesWhatIsAskedWithNoOverride() throws Exception {
    String flying = EGO.replace("departSpeed='0'", "departSpeed='10'");

    Drives.Driven trip = driveSafely(survey(road.scenario(flying)), 10);

    assertThat(trip.sumo().log()).allMatch(at -> at.speed() == 10);
    assertThat(trip.sumo().measures().time()).isCloseTo(59, within(1.0));
    assertThat(trip.controller().told("driverOverride")).containsOnly(0.0);
    assertThat(trip.controller().told("fuelRate").stream().skip(1).mapToDouble(rate -> rate).sum())
        .isPositive()
        .isCloseTo(trip.sumo().measures().fuel(), within(1e-9));
  }

  @Test
  void sumoStopsTheCarBehindAVehicleAndTheControllerIsToldOfBoth() throws Exception {
    Drives.Driven trip = driveSafely(survey(road.scenario(OBSTACLE + EGO)), 12);

    assertThat(trip.controlled().inputs().get(0))
        .isEqualTo(new Surroundings(185, 0, Surroundings.NOTHING, 14, List.of()));
    assertThat(standing(trip.sumo(), 180, 185)).hasSizeGreaterThan(30);
    assertThat(trip.controller().told("driverOverride").get(10)).as("on the way").isZero();
    assertThat(trip.controller().told("driverOverride").get(40)).as("while it stands").isOne();
    assertThat(trip.sumo().measures().conduct().overridden()).isGreaterThan(40);
  }

  @Test
  void sumoGivesWayForTheCar() throws Exception {
    TestRoad crossing =
        TestRoad.build(
            folder,
            """
            <node id="w" x="-200" y="0"/> <node id="e" x="200" y="0"/>
            <node id="middle" x="0" y="0"/>
            <node id="n" x="0" y="150"/> <node id="s" x="0" y="-150"/>
            """,
            """
            <edge id="in" from="w" to="middle" priority="1"/>
            <edge id="out" from="middle" to="e" priority="1"/>
            <edge id="north" from="n" to="middle" priority="2"/>
            <edge id="south" from="middle" to="s" priority="2"/>
            """);
    String platoon =
        "<flow id='main' from='north' to='south' end='46' period='2.5' departSpeed='max'/>";
    Fleet fleet = survey(crossing.scenario(platoon + EGO));

    assertThat(standing(driveSafely(fleet, 30).sumo(), 180, 190)).hasSizeGreaterThan(20);
    assertThat(fleet.commutes().get(0).route().points())
        .as("the speed from which SUMO's driver stops within its view of 4.5 m")
        .anyMatch(point -> Math.abs(point.speedLimit() - 6.36) < 0.01);
  }

  @Test
  void theTimingThatIsGivenComesTrueAndTheRedsAreLogged() throws Exception {
    Drives.Driven trip = driveSafely(survey(signalled.scenario(EGO, signal(10), "")), 20);

    // The car enters at 3 s. The second green lasts from 31 s to 41 s.
    List<Surroundings> inputs = trip.controlled().inputs();
    assertThat(inputs.get(0).signals()).containsExactly(new SignalTiming(290, -3, 7, 31));
    assertThat(inputs.get(20).signals().get(0).greenStart()).isEqualTo(8);
    assertThat(inputs.get(27).stopLineDistance()).isLessThan(5);
    assertThat(inputs.get(28).stopLineDistance()).isEqualTo(Surroundings.NOTHING);
    assertThat(trip.controlled().reds()).startsWith(new RedPhase(290, 10, 28));
    assertThat(trip.controller().told("signal1.distance")).startsWith(290.0).endsWith(0.0);
  }

  @Test
  void aRedLightAndACollisionAreCounted() throws Exception {
    String reckless =
        "<vType id='DEFAULT_VEHTYPE' jmDriveAfterRedTime='60'"
            + " jmDriveAfterYellowTime='60' collisionMinGapFactor='2'/>";

    assertThat(
            bySumo(survey(signalled.scenario(reckless + EGO, signal(10), "")), Habits.OWN)
                .measures()
                .conduct()
                .redLights())
        .isOne();
    assertThat(bySumo(survey(road.scenario(reckless + OBSTACLE + EGO)), Habits.OWN).collisions())
        .singleElement()
        .asString()
        .contains("hit 'van'");
  }

  @Test
  void aSignalBeyondAChangeOfLaneIsAnnouncedWhereItIs() throws Exception {
    TestRoad turn =
        TestRoad.build(
            folder,
            """
            <node id="w" x="0" y="0"/> <node id="near" x="120" y="0"/>
            <node id="middle" x="200" y="0"/> <node id="e" x="300" y="0"/>
            <node id="n" x="200" y="130" type="traffic_light"/>
            <node id="ne" x="300" y="130"/> <node id="end" x="200" y="200"/>
            """,
            """
            <edge id="in" from="w" to="near" numLanes="2"/>
            <edge id="last" from="near" to="middle" numLanes="2"/>
            <edge id="ahead" from="middle" to="e" numLanes="2"/>
            <edge id="left" from="middle" to="n"/>
            <edge id="side" from="ne" to="n"/>
            <edge id="out" from="n" to="end"/>
            """);
    String late =
        """
        <vType id="late" lcStrategic="0" lcSpeedGain="0"/>
        <trip id="ego" type="late" depart="0" from="in" to="out" departLane="0" departPos="10"/>
        """;

    ControlledTrip trip = driveSafely(survey(turn.scenario(late)), 10).controlled();

    assertThat(trip.inputs().get(0).signals().get(0).distance())
        .isCloseTo(trip.reds().get(0).position(), within(1.0));
  }

  @Test
  void sumosDriversKeepTheLimitAndTheCarsForceAndASlowedOneLeavesAsFast() throws Exception {
    String keen = "<vType id='DEFAULT_VEHTYPE' speedFactor='1.3' accel='5'/>";
    Fleet fleet = survey(road.scenario(keen + EGO));

    List<Moment> own = bySumo(fleet, Habits.OWN).log();
    SumoTrip idm = bySumo(fleet, Habits.IDM);
    SumoTrip slowed = bySumo(fleet, Habits.slowedIdm(0.7));

    for (int i = 1; i < own.size(); i++) {
      assertThat(own.get(i).speed()).isLessThanOrEqualTo(14);
      assertThat(own.get(i).speed() - own.get(i - 1).speed()).isLessThan(2.17);
    }
    assertThat(idm.log().get(2).speed()).as("at 1.5 m/s², undawdled").isCloseTo(3, within(0.01));
    assertThat(slowed.log().get(30).speed()).isCloseTo(9.8, within(0.05));
    assertThat(slowed.measures().exitSpeed()).isCloseTo(idm.measures().exitSpeed(), within(0.3));
  }

  @Test
  void aDelayedCarWaitsBesideTheRoadAndItsClockStartsAsItSetsOff() throws Exception {
    String slowToAct = "<vType id='DEFAULT_VEHTYPE' actionStepLength='2'/>";
    Fleet fleet = survey(signalled.scenario(slowToAct + EGO, signal(10), ""));

    SumoTrip delayed =
        SumoDriver.drive(Drives.day(fleet, 1, OptionalDouble.of(30)), Habits.IDM)
            .trips()
            .get("ego");

    // It meets the green that it would otherwise have had to wait for.
    assertThat(delayed.measures().time())
        .isLessThan(bySumo(fleet, Habits.IDM).measures().time() - 3);
    assertThat(delayed.log().get(0).position()).isLessThan(1);
    assertThat(delayed.log().get(3).speed()).isPositive();
  }

  @Test
  void aTeleportOfTheControlledCarVoidsTheTrip() throws Exception {
    Fleet fleet = survey(road.scenario(EGO));
    road.scenario(OBSTACLE + EGO, "", "<time-to-teleport value='10'/>");

    SumoTrip trip = drive(fleet, 7, 12).sumo();

    assertThat(trip.measures().arrived()).isFalse();
    assertThat(trip.failure().orElseThrow())
        .contains("seed 7", "'ego'", "held by SUMO's driver", "time-to-teleport");
  }

  @Test
  void everyDriverKeepsToALoopThatSumosRouterWouldCutOut() throws Exception {
    TestRoad square =
        TestRoad.build(
            folder,
            """
            <node id="a" x="0" y="0"/> <node id="b" x="150" y="0"/>
            <node id="c" x="150" y="150"/> <node id="d" x="0" y="150"/>
            """,
            """
            <edge id="ab" from="a" to="b"/> <edge id="bc" from="b" to="c"/>
            <edge id="cd" from="c" to="d"/> <edge id="da" from="d" to="a"/>
            """);
    String loop = "<vehicle id='ego' depart='0'><route edges='ab bc cd da ab bc'/></vehicle>";
    Fleet fleet = survey(square.scenario(loop));
    square.scenario(
        loop, "", "<device.rerouting.probability value='1'/> <device.rerouting.period value='7'/>");

    for (SumoTrip trip : List.of(bySumo(fleet, Habits.OWN), driveSafely(fleet, 10).sumo())) {
      assertThat(trip.log().get(trip.log().size() - 1).position()).isGreaterThan(850);
    }
  }

  @Test
  void aCarThatSumoTakesOutOnTheWayHasNotArrived() throws Exception {
    Fleet fleet = survey(road.scenario(EGO));
    road.scenario(EGO, "<vaporizer id='out' begin='0' end='100'/>", "");

    assertThat(drive(fleet, 1, 12).sumo().failure().orElseThrow()).contains("removed by SUMO");
  }
}
