package ecodrive.internal.sumo.drive;

import static ecodrive.internal.sumo.TestRoad.survey;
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
import ecodrive.route.Route;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JunctionsIT {
  private static final String EGO = "<trip id='ego' depart='0' from='in' to='out' departPos='10'/>";

  /** A platoon that leaves no gap until about 55 s. */
  private static final String PLATOON =
      """
      <flow id="main" from="north" to="south" begin="0" end="46" period="2.5" departSpeed="max"/>
      """;

  @TempDir Path folder;

  private static String signal(int green) {
    return """
        <tlLogic id="middle" type="static" programID="test">
          <phase duration="%s" state="G"/>
          <phase duration="1" state="y"/>
          <phase duration="20" state="r"/>
        </tlLogic>
        """
        .formatted(green);
  }

  @Test
  void noRedLightIsRunWheneverAFarTooShortYellowComes() throws Exception {
    TestRoad road = TestRoad.straight(folder, "traffic_light", 20);
    Fleet fleet = survey(road.scenario(EGO, signal(60), ""));
    List<Boolean> stopped = new ArrayList<>();

    // On green the car crosses the line at about 21 s, and needs over 6 s to stop.
    for (int green = 16; green <= 23; green++) {
      road.scenario(EGO, signal(green), "");
      stopped.add(!standing(driveSafely(fleet, 1).sumo(), 280, 290).isEmpty());
    }

    assertThat(stopped).startsWith(true).endsWith(false);
    road.scenario(EGO, signal(16), "");
    assertThat(drive(fleet, 1, true).sumo().measures().redLights()).isEqualTo(1);
  }

  @Test
  void theTimingThatIsGivenComesTrueAndTheRedsAreLogged() throws Exception {
    TestRoad road = TestRoad.straight(folder, "traffic_light", 20);

    Drives.Driven trip = driveSafely(survey(road.scenario(EGO, signal(10), "")), 1);

    // The car enters at 2 s. The second green lasts from 31 s to 41 s.
    assertThat(trip.inputs().get(0).signals()).containsExactly(new SignalTiming(290, -2, 8, 31));
    assertThat(trip.inputs().get(20).signals().get(0).greenStart()).isEqualTo(9);
    assertThat(trip.inputs().get(28).stopLineDistance()).isLessThan(5);
    assertThat(trip.inputs().get(29).stopLineDistance()).isEqualTo(Surroundings.NOTHING);
    assertThat(trip.controlled().reds()).startsWith(new RedPhase(290, 9, 29));
    assertThat(trip.driver().get("signal1.distance")).as("once it is passed").isZero();
    assertThat(trip.driver().get("longestCycle")).isEqualTo(31);
  }

  private TestRoad crossing(String type) throws Exception {
    return TestRoad.build(
        folder,
        """
        <node id="w" x="-200" y="0"/> <node id="e" x="200" y="0"/>
        <node id="n" x="0" y="150"/> <node id="s" x="0" y="-150"/>
        <node id="middle" x="0" y="0" type="%s"/>
        """
            .formatted(type),
        """
        <edge id="in" from="w" to="middle" priority="1"/>
        <edge id="out" from="middle" to="e" priority="1"/>
        <edge id="north" from="n" to="middle" priority="2"/>
        <edge id="south" from="middle" to="s" priority="2"/>
        """);
  }

  @Test
  void theCarGivesWayOnAMinorRoadButDoesNotStopForAnEmptyOne() throws Exception {
    TestRoad road = crossing("priority");
    Fleet fleet = survey(road.scenario(EGO));
    assertThat(standing(driveSafely(fleet, 1).sumo(), 100, 300)).isEmpty();
    assertThat(
            Drives.routeOf(fleet).points().stream()
                .mapToDouble(Route.Point::speedLimit)
                .min()
                .orElseThrow())
        .as("the speed from which SUMO's driver stops within its view of 4.5 m")
        .isCloseTo(6.36, within(0.01));

    road.scenario(EGO + PLATOON);
    List<Moment> waiting = standing(driveSafely(fleet, 1).sumo(), 180, 190);

    assertThat(waiting.get(waiting.size() - 1).time()).isBetween(52.0, 65.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"priority_stop", "allway_stop"})
  void theCarStopsAtAStopSignAndThenCrossesSafely(String type) throws Exception {
    String lone = "<trip id='other' depart='6' from='north' to='south'/>";
    Fleet fleet = survey(crossing(type).scenario(EGO + lone));

    assertThat(driveSafely(fleet, 1).trace().samples())
        .anyMatch(at -> at.speed() < 0.1 && at.position() > 180 && at.position() < 190);
  }

  /** A left turn across a platoon that leaves no gap until about 55 s. */
  private Fleet leftTurn(int radius, String connections) throws Exception {
    SumoNetwork network =
        SumoNetwork.build(
            folder,
            """
            <node id="w" x="-200" y="0"/> <node id="middle" x="0" y="0" radius="%s"/>
            <node id="e" x="150" y="0"/> <node id="n" x="0" y="150"/>
            """
                .formatted(radius),
            """
            <edge id="in" from="w" to="middle" priority="2"/>
            <edge id="ahead" from="middle" to="e" priority="2"/>
            <edge id="oncoming" from="e" to="middle" priority="2"/>
            <edge id="back" from="middle" to="w" priority="2"/>
            <edge id="out" from="middle" to="n" priority="1"/>
            """,
            connections);
    String platoon =
        "<flow id='main' from='oncoming' to='back' end='46' period='2.5' departSpeed='max'/>";
    return survey(new TestRoad(network).scenario(EGO + platoon));
  }

  @Test
  void aWaitingPlaceBeyondTheOncomingLaneIsNotDrivenToAcrossItsTraffic() throws Exception {
    Fleet fleet =
        leftTurn(12, "<connection from='in' to='out' fromLane='0' toLane='0' contPos='20'/>");

    assertThat(standing(driveSafely(fleet, 1).sumo(), 100, 300))
        .isNotEmpty()
        .allMatch(at -> at.position() < 180);
  }

  @Test
  void turningLeftTheCarWaitsInsideTheJunctionForOncomingTraffic() throws Exception {
    Fleet fleet = leftTurn(4, "");

    List<Moment> waiting = standing(driveSafely(fleet, 1).sumo(), 180, 200);

    assertThat(waiting.get(waiting.size() - 1).time()).isBetween(52.0, 65.0);
    assertThat(Drives.routeOf(fleet).speedLimitAt(waiting.get(0).position()))
        .as("the limit of the turn")
        .isLessThan(10);
  }

  @Test
  void theCarChangesLaneThroughTrafficToFollowItsRoute() throws Exception {
    TestRoad road =
        TestRoad.build(
            folder,
            """
            <node id="w" x="0" y="0"/> <node id="middle" x="120" y="0"/>
            <node id="e" x="300" y="0"/> <node id="n" x="120" y="150"/>
            """,
            """
            <edge id="in" from="w" to="middle" numLanes="3"/>
            <edge id="ahead" from="middle" to="e" numLanes="3"/>
            <edge id="out" from="middle" to="n"/>
            """);
    String traffic =
        """
        <vType id="stubborn" lcKeepRight="0" lcSpeedGain="0" lcCooperative="0"/>
        <flow id="beside" type="stubborn" from="in" to="ahead" end="40" period="2"
          departLane="1" departSpeed="max"/>
        <trip id="ego" depart="5" from="in" to="out" departLane="0" departPos="10"/>
        """;
    Fleet fleet = survey(road.scenario(traffic));

    List<Moment> log = driveSafely(fleet, 1).sumo().log();

    assertThat(log.get(log.size() - 1).position())
        .isCloseTo(Drives.routeOf(fleet).length(), within(1.0));
  }

  @Test
  void theCarDoesNotGiveWayToThoseWhoseLaneLeadsPastItsOwn() throws Exception {
    TestRoad road =
        TestRoad.build(
            folder,
            """
            <node id="w" x="-200" y="0"/> <node id="near" x="-25" y="0"/>
            <node id="middle" x="0" y="0"/> <node id="e" x="200" y="0"/>
            <node id="s" x="0" y="-200"/>
            """,
            """
            <edge id="far" from="w" to="near" numLanes="2" priority="2"/>
            <edge id="main" from="near" to="middle" numLanes="2" priority="2"/>
            <edge id="out" from="middle" to="e" numLanes="2" priority="2"/>
            <edge id="in" from="s" to="middle" priority="1"/>
            """);
    String platoon =
        """
        <vType id="stubborn" lcKeepRight="0" lcSpeedGain="0" lcCooperative="0"/>
        <flow id="main" type="stubborn" from="far" to="out" end="46" period="2.5" departLane="%s"
          departSpeed="max"/>
        """;
    Fleet fleet = survey(road.scenario(EGO + platoon.formatted(1)));
    assertThat(standing(driveSafely(fleet, 1).sumo(), 100, 300)).isEmpty();

    road.scenario(EGO + platoon.formatted(0));
    assertThat(standing(driveSafely(fleet, 1).sumo(), 100, 300)).isNotEmpty();
  }

  /** A junction that allows no change of lane, a lane of a length, a left turn, and a signal. */
  private TestRoad leftTurnAfter(double length) throws Exception {
    return TestRoad.build(
        folder,
        """
        <node id="w" x="0" y="0"/>
        <node id="near" x="120" y="0" type="allway_stop" shape="116,1 124,1 124,-8 116,-8"/>
        <node id="middle" x="200" y="0"/> <node id="e" x="300" y="0"/>
        <node id="n" x="200" y="130" type="traffic_light"/>
        <node id="ne" x="300" y="130"/> <node id="end" x="200" y="200"/>
        """,
        """
        <edge id="in" from="w" to="near" numLanes="2"/>
        <edge id="last" from="near" to="middle" numLanes="2" length="%s"/>
        <edge id="ahead" from="middle" to="e" numLanes="2"/>
        <edge id="left" from="middle" to="n"/>
        <edge id="side" from="ne" to="n"/>
        <edge id="out" from="n" to="end"/>
        """
            .formatted(length));
  }

  @Test
  void aSignalBeyondAChangeOfLaneIsAnnouncedWhereItIs() throws Exception {
    String late =
        """
        <vType id="late" lcStrategic="0" lcSpeedGain="0"/>
        <trip id="ego" type="late" depart="0" from="in" to="out" departLane="0" departPos="10"/>
        """;

    Drives.Driven trip = driveSafely(survey(leftTurnAfter(80).scenario(late)), 1);

    assertThat(trip.inputs().get(0).signals().get(0).distance())
        .isCloseTo(trip.controlled().reds().get(0).position(), within(1.0));
  }

  @Test
  void theCarPullsOntoAVeryShortLaneToChangeFromItThere() throws Exception {
    String traffic =
        """
        <vType id="train" length="110" lcKeepRight="0" lcSpeedGain="0" lcCooperative="0"/>
        <trip id="wall" type="train" depart="0" from="in" to="out" departLane="1" departPos="115">
          <stop lane="in_1" endPos="115" duration="30"/>
        </trip>
        <trip id="ego" depart="0" from="in" to="out" departLane="0" departPos="10"/>
        """;

    Fleet fleet = survey(leftTurnAfter(1.2).scenario(traffic));

    assertThat(driveSafely(fleet, 1).trace().arrived()).isTrue();
  }

  @Test
  void aLaneThatGoesOnAsABusLaneIsADeadEnd() throws Exception {
    TestRoad road =
        TestRoad.build(
            folder,
            """
            <node id="w" x="0" y="0"/> <node id="middle" x="120" y="0"/>
            <node id="e" x="300" y="0"/>
            """,
            """
            <edge id="in" from="w" to="middle" numLanes="2"/>
            <edge id="out" from="middle" to="e" numLanes="2"> <lane index="0" allow="bus"/> </edge>
            """);
    String traffic =
        """
        <vType id="train" length="110" lcKeepRight="0" lcSpeedGain="0" lcCooperative="0"/>
        <trip id="wall" type="train" depart="0" from="in" to="out" departLane="1" departPos="115">
          <stop lane="in_1" endPos="115" duration="30"/>
        </trip>
        <trip id="ego" depart="0" from="in" to="out" departLane="0" departPos="10"/>
        """;

    SumoTrip trip = driveSafely(survey(road.scenario(traffic)), 1).sumo();

    assertThat(standing(trip, 70, 110)).isNotEmpty();
  }

  @Test
  void bothDriversKeepToALoopThatSumosRouterWouldCutOut() throws Exception {
    TestRoad road =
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
    Fleet fleet = survey(road.scenario(loop));
    road.scenario(
        loop, "", "<device.rerouting.probability value='1'/> <device.rerouting.period value='7'/>");

    SumoTrip bySumo = Drives.bySumo(fleet);
    SumoTrip ours = driveSafely(fleet, 1).sumo();

    assertThat(Drives.routeOf(fleet).length()).isGreaterThan(850);
    for (SumoTrip trip : List.of(bySumo, ours)) {
      assertThat(trip.log().get(trip.log().size() - 1).position())
          .isCloseTo(Drives.routeOf(fleet).length(), within(1.0));
    }
  }
}
