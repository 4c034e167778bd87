package ecodrive.internal.sumo.road;

import static ecodrive.internal.sumo.TestRoad.survey;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.sumo.Corridor;
import ecodrive.internal.sumo.TestRoad;
import ecodrive.internal.testing.SumoNetwork;
import ecodrive.route.Route;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurveyIT {
  @TempDir Path folder;

  @AfterEach
  void leavesNoProcess() {
    SumoNetwork.assertNoSumoIsLeft();
  }

  @Test
  void aLateTripThatSumoRoutesHasSumosLengthAndTheNetworksHeightsAndLimits() throws Exception {
    Scenario corridor = new Scenario(TestRoad.sumo(), Corridor.unpack(folder));

    Route route =
        Survey.of(corridor, Selection.of(Corridor.VEHICLE_ID), 1).commutes().get(0).route();

    // The routeLength of SUMO's own tripinfo output, which counts the lanes in junctions.
    assertThat(route.length()).isCloseTo(6412.28, within(0.01));
    assertThat(route.elevationAt(0)).isCloseTo(210.15, within(0.05));
    assertThat(route.elevationAt(2652)).as("the ridge").isCloseTo(278, within(0.5));
    assertThat(route.speedLimitAt(100)).isEqualTo(13.89);
    assertThat(route.speedLimitAt(2652)).isEqualTo(22.22);
  }

  @Test
  void aLaneThatIsLongerThanItsShapeKeepsItsLengthAndItsGrade() throws Exception {
    TestRoad road =
        TestRoad.build(
            folder,
            "<node id='a' x='0' y='0' z='0'/> <node id='b' x='200' y='0' z='10'/>",
            "<edge id='hill' from='a' to='b' speed='30' length='500'/>");
    String vehicle =
        """
        <vType id="slow" maxSpeed="12" emissionClass="PHEMlight/PC_D_EU4"/>
        <trip id="ego" type="slow" depart="0" from="hill" to="hill"
          departPos="40" arrivalPos="440"/>
        """;

    Commute commute = survey(road.scenario(vehicle)).commutes().get(0);

    assertThat(commute.route().length()).isCloseTo(400, within(0.01));
    assertThat(commute.route().sineAt(200)).isCloseTo(10 / Math.hypot(200, 10), within(1e-4));
    assertThat(commute.route().speedLimitAt(200)).isEqualTo(12);
    assertThat(commute.type().emissionClass()).isEqualTo("PHEMlight/PC_D_EU4");
  }

  @Test
  void scheduledStopsOnAndOffTheRoadBecomeStopsButWaypointsDoNot() throws Exception {
    String vehicle =
        """
        <trip id="ego" depart="0" from="in" to="out" departPos="10">
          <stop lane="in_0" endPos="10" duration="5" parking="true"/>
          <stop lane="in_0" endPos="110" duration="20"/>
          <stop lane="in_0" startPos="200" endPos="220" speed="5"/>
          <stop lane="out_0" endPos="100" duration="30" parking="true"/>
        </trip>
        """;

    Route route =
        survey(TestRoad.straight(folder, "priority", 14).scenario(vehicle))
            .commutes()
            .get(0)
            .route();

    assertThat(route.stops()).hasSize(3);
    assertThat(route.stops().get(0).distance())
        .as("the stop at its start")
        .isCloseTo(2, within(0.01));
    assertThat(route.stops().get(1).distance()).isCloseTo(100, within(0.2));
    assertThat(route.stops().get(1).stop()).isCloseTo(20, within(1.0));
    assertThat(route.stops().get(2).distance()).isCloseTo(390, within(3.0));
    assertThat(route.stops().get(2).stop()).isCloseTo(30, within(1.0));
  }

  @Test
  void theOutputsOfTheUsersOwnRunsAreNotOverwritten() throws Exception {
    Path summary = Files.writeString(folder.resolve("summary.xml"), "last week's results");
    Scenario scenario =
        TestRoad.straight(folder, "priority", 14)
            .scenario(
                "<trip id='ego' depart='0' from='in' to='out'/>",
                "",
                "<summary-output value='summary.xml'/> <tripinfo-output value='summary.xml'/>");

    survey(scenario);

    assertThat(summary).hasContent("last week's results");
  }
}
