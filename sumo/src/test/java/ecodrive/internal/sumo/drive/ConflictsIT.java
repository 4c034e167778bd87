package ecodrive.internal.sumo.drive;

import static ecodrive.internal.sumo.TestRoad.survey;
import static ecodrive.internal.sumo.drive.Drives.drive;
import static ecodrive.internal.sumo.drive.Drives.driveSafely;
import static ecodrive.internal.sumo.drive.Drives.standing;
import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.sumo.TestRoad;
import ecodrive.internal.sumo.road.Fleet;
import ecodrive.internal.sumo.road.Selection;
import ecodrive.internal.sumo.road.Survey;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Others in the car's way that are not its leaders. A blind driver shows that each is a danger. */
class ConflictsIT {
  private static final String EGO = "<trip id='ego' depart='0' from='in' to='out' departPos='10'/>";

  /** Or a blind driver would be past before SUMO looks for a collision. */
  private static final String SHORT_STEPS = "<step-length value='0.2'/>";

  @TempDir Path folder;

  private TestRoad mainRoad() throws Exception {
    return TestRoad.build(
        folder,
        """
        <node id="w" x="-200" y="0"/> <node id="e" x="200" y="0"/> <node id="middle" x="0" y="0"/>
        <node id="n" x="0" y="100"/> <node id="s" x="0" y="-100"/>
        """,
        """
        <edge id="in" from="w" to="middle" priority="2"/>
        <edge id="out" from="middle" to="e" priority="2"/>
        <edge id="north" from="n" to="middle" priority="1"/>
        <edge id="south" from="middle" to="s" priority="1"/>
        """);
  }

  @Test
  void theCarWaitsForATailThatStandsAcrossItsMainRoad() throws Exception {
    String lorry =
        """
        <vType id="long" length="18"/>
        <trip id="lorry" type="long" depart="0" from="north" to="south" departPos="-1">
          <stop lane="south_0" endPos="8" duration="40"/>
        </trip>
        """;
    Fleet fleet = survey(mainRoad().scenario(lorry + EGO, "", SHORT_STEPS));

    assertThat(standing(driveSafely(fleet, 1).sumo(), 170, 190)).hasSizeGreaterThan(15);
    assertThat(drive(fleet, 1, true).sumo().collisions())
        .singleElement()
        .asString()
        .contains("'lorry'");
  }

  @Test
  void theCarDoesNotEnterAJunctionThatItCannotLeave() throws Exception {
    String van =
        """
        <trip id="van" depart="0" from="out" to="out" departPos="8">
          <stop lane="out_0" endPos="8" duration="60"/>
        </trip>
        """;
    Fleet fleet = survey(mainRoad().scenario(van + EGO));

    // The line is at 186 m, and the van's tail at 200 m.
    assertThat(standing(driveSafely(fleet, 1).sumo(), 100, 300))
        .isNotEmpty()
        .allMatch(at -> at.position() < 186);
  }

  @Test
  void theCarFollowsSomeoneWhoWalksOnTheRoad() throws Exception {
    TestRoad road =
        TestRoad.build(
            folder,
            "<node id='a' x='0' y='0'/> <node id='b' x='200' y='0'/>",
            "<edge id='in' from='a' to='b' width='2'/>");
    String walker =
        """
        <person id="walker" depart="0" departPos="60"> <walk edges="in" arrivalPos="110"/> </person>
        <trip id="ego" depart="0" from="in" to="in" departPos="10"/>
        """;
    Fleet fleet = survey(road.scenario(walker, "", SHORT_STEPS));

    assertThat(driveSafely(fleet, 1).sumo().measures().time()).isGreaterThan(45);
    assertThat(drive(fleet, 1, true).sumo().collisions())
        .singleElement()
        .asString()
        .contains("'walker'");
  }

  @Test
  void carsTakeTurnsAtAZipperWithoutWaitingForAGap() throws Exception {
    TestRoad road =
        TestRoad.build(
            folder,
            """
            <node id="w" x="-300" y="0"/> <node id="r" x="-300" y="-40"/>
            <node id="middle" x="0" y="0" type="zipper"/> <node id="e" x="200" y="0"/>
            """,
            """
            <edge id="in" from="w" to="middle"/> <edge id="ramp" from="r" to="middle"/>
            <edge id="out" from="middle" to="e"/>
            """);
    String stream = "<flow id='main' from='ramp' to='out' end='200' period='3' departSpeed='max'/>";
    Fleet fleet = survey(road.scenario(EGO + stream));

    assertThat(driveSafely(fleet, 1).sumo().measures().time()).isLessThan(75);
  }

  @Test
  void aVehicleCanBeReplacedWhileItIsAnotherCarsLeader() throws Exception {
    String ahead = "<trip id='ahead' depart='4' from='in' to='out' departPos='120'/>";
    Fleet fleet = Survey.of(mainRoad().scenario(EGO + ahead), Selection.of("ego", "ahead"), 1);

    Map<String, SumoTrip> trips = Drives.driveAll(fleet, 1, false, driver -> {}).day().trips();

    assertThat(trips.values()).hasSize(2).allSatisfy(Drives::assertSafe);
  }

  @Test
  void twoControlledCarsSideBySideSwapLanes() throws Exception {
    TestRoad road =
        TestRoad.build(
            folder,
            """
            <node id="w" x="0" y="0"/> <node id="middle" x="150" y="0"/>
            <node id="n" x="150" y="100"/> <node id="s" x="150" y="-100"/>
            """,
            """
            <edge id="in" from="w" to="middle" numLanes="2"/>
            <edge id="left" from="middle" to="n"/> <edge id="right" from="middle" to="s"/>
            """);
    String cars =
        """
        <trip id="ego" depart="0" from="in" to="left" departLane="0" departPos="10"/>
        <trip id="twin" depart="0" from="in" to="right" departLane="1" departPos="10"/>
        """;
    Fleet fleet = Survey.of(road.scenario(cars), Selection.of("ego", "twin"), 1);

    Map<String, SumoTrip> trips = Drives.driveAll(fleet, 1, false, driver -> {}).day().trips();

    assertThat(trips.values()).hasSize(2).allSatisfy(Drives::assertSafe);
  }
}
